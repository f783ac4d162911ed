//! The tests of the pairs that the tree of slabs finds. A run's place is an endpoint of its owner.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{PairFilter, Run};
use crate::kernels::segments::segment::{
    JOINT, SAME, Segment, has_crossed, is_crossing, meeting, sides_of, touches_first,
};
use crate::kernels::segments::segment_tree::endpoint::DOT;
use crate::kernels::segments::segment_tree::slab::{Slabs, SlabsTwin};
use crate::kernels::shared::keyed::Keyed;

/// They are known to cross.
pub(crate) const PROVEN: u32 = 0;
/// They cross within the endpoint's leaf.
pub(crate) const CROSSING: u32 = 1;
/// The endpoint is inside the other, and is the first endpoint of either that is inside the other.
pub(crate) const TOUCHING: u32 = 2;
/// They share the endpoint's point and nothing else, or they are the same and start there.
pub(crate) const JOINED: u32 = 3;

/// What the candidates are a list of: a node's stairs, the rest of its list, or all the endpoints.
pub(crate) const STAIRS: u32 = 0;
pub(crate) const REST: u32 = 1;
pub(crate) const ENDPOINTS: u32 = 2;

record! {
    struct Search {
        rule: u32,
        listing: u32,
    }
}

bindings! {
    #[derive(Clone, Copy)]
    struct SlabFilter<'a> as SlabFilterTwin in "segments/intersect/leaves/crossing_filter" {
        slabs: Slabs<'a>,
        search: Search,
    }
}

impl<W: Watch> SlabsTwin<'_, W> {
    /// A wall in another group is before or after everything in this one.
    fn crosses_in_leaf(&self, s: Segment, t: Segment, position: u32, group: u32) -> bool {
        let sides = sides_of(s, t);
        let walls = self.walls_of(self.node_at(position, 0));
        let is_due = |wall: u32, is_right: bool| {
            let endpoint = (wall < self.endpoint_count)
                .then(|| self.endpoints.get(wall))
                .filter(|endpoint| endpoint.group == group);
            endpoint.is_none_or(|endpoint| {
                has_crossed(s, t, sides[1], endpoint.at, endpoint.is_after()) == is_right
            })
        };
        is_crossing(sides) && is_due(walls.start, false) && is_due(walls.end, true)
    }
}

impl PairFilter for SlabFilter<'_> {
    #[inline(always)]
    fn passes<W: Watch>(sieve: &Self::View<W>, run: &Run, candidate: Keyed) -> bool {
        let (slabs, Search { rule, listing }) = (&sieve.slabs, sieve.search);
        if rule == PROVEN {
            return true;
        }
        let endpoint = slabs.endpoints.get(run.place);
        if listing == ENDPOINTS && rule != JOINED && candidate.key != endpoint.group {
            return false;
        }
        let (s, t) = (slabs.segment_of(run.owner), slabs.segment_of(candidate.value));
        match rule {
            CROSSING => slabs.crosses_in_leaf(s, t, run.place, endpoint.group),
            TOUCHING => touches_first(s, t, endpoint.at),
            _ if t.a == t.b && candidate.value % 2 == 1 => false,
            _ => match meeting(s, t) {
                SAME => endpoint.phase > DOT,
                kind => kind == JOINT,
            },
        }
    }
}
