//! A pair filter that accepts a candidate if an endpoint of the run's owner lies inside it. The
//! run's `context` is the position of that endpoint.
//!
//! Segments that overlap have more than one such endpoint, and only the first counts.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{CandidateRun, PairFilter};
use crate::kernels::segments::segment::touches_first;
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;

bindings! {
    #[derive(Clone, Copy)]
    struct TouchFilter<'a> as TouchFilterTwin in "segments/intersect/touch_filter" {
        slabs: Slabs<'a>,
        /// 1 if the candidates come from `list_endpoints`. Their keys then show which to skip.
        lists_endpoints: u32,
    }
}

impl PairFilter for TouchFilter<'_> {
    #[inline(always)]
    fn passes<W: Watch>(pair_filter: &Self::View<W>, run: &CandidateRun, candidate: Keyed) -> bool {
        let slabs = &pair_filter.slabs;
        let endpoint = slabs.endpoints.get(run.context);
        if pair_filter.lists_endpoints == 1 && candidate.key != endpoint.group {
            return false;
        }
        touches_first(slabs.segment_of(run.owner), slabs.segment_of(candidate.value), endpoint.at)
    }
}
