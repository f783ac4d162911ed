//! A pair filter that accepts two segments if they cross within one leaf's slab. The run's
//! `context` is the position of an endpoint of its owner in that leaf.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{CandidateRun, PairFilter};
use crate::kernels::segments::segment::{has_crossed, is_crossing, sides_of};
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;

bindings! {
    #[derive(Clone, Copy)]
    struct CrossingFilter<'a> as CrossingFilterTwin in "segments/intersect/leaves/crossing_filter" {
        slabs: Slabs<'a>,
        /// 1 if the candidates come from `list_endpoints`. Their keys then show which to skip.
        lists_endpoints: u32,
    }
}

impl PairFilter for CrossingFilter<'_> {
    #[inline(always)]
    fn passes<W: Watch>(pair_filter: &Self::View<W>, run: &CandidateRun, candidate: Keyed) -> bool {
        let slabs = &pair_filter.slabs;
        let group = slabs.endpoints.get(run.context).group;
        if pair_filter.lists_endpoints == 1 && candidate.key != group {
            return false;
        }
        let (s, t) = (slabs.segment_of(run.owner), slabs.segment_of(candidate.value));
        let sides = sides_of(s, t);
        let walls = slabs.walls_of(slabs.node_at(run.context, 0));
        // They must have crossed by the right wall, but not by the left one. A wall in another
        // group is before or after everything in this group, so it needs no test.
        let is_within = |wall: u32, is_right: bool| {
            let endpoint = (wall < slabs.endpoint_count)
                .then(|| slabs.endpoints.get(wall))
                .filter(|endpoint| endpoint.group == group);
            endpoint.is_none_or(|endpoint| {
                has_crossed(s, t, sides[1], endpoint.at, endpoint.is_after()) == is_right
            })
        };
        is_crossing(sides) && is_within(walls.start, false) && is_within(walls.end, true)
    }
}
