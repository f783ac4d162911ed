//! A pair filter for two segments that have an endpoint at the same point. The run's `context` is
//! the position of its owner's endpoint there.
//!
//! It accepts them if they share nothing else. Identical segments share both endpoints, and are
//! accepted only where they start.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{CandidateRun, PairFilter};
use crate::kernels::segments::segment::{JOINT, SAME, meeting};
use crate::kernels::segments::segment_tree::endpoint::DOT;
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;

bindings! {
    #[derive(Clone, Copy)]
    struct JointFilter<'a> as JointFilterTwin in "segments/intersect/leaves/joint_filter" {
        slabs: Slabs<'a>,
    }
}

impl PairFilter for JointFilter<'_> {
    #[inline(always)]
    fn passes<W: Watch>(pair_filter: &Self::View<W>, run: &CandidateRun, candidate: Keyed) -> bool {
        let slabs = &pair_filter.slabs;
        let (s, t) = (slabs.segment_of(run.owner), slabs.segment_of(candidate.value));
        // A segment of no length has both its endpoints here, and only the first counts.
        if t.a == t.b && candidate.value % 2 == 1 {
            return false;
        }
        match meeting(s, t) {
            SAME => slabs.endpoints.get(run.context).phase > DOT,
            kind => kind == JOINT,
        }
    }
}
