//! A pair filter that accepts every candidate, for runs whose pairs are already known to cross.

use crate::backend::step::HasShader;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{CandidateRun, PairFilter};
use crate::kernels::shared::keyed::Keyed;

#[derive(Clone, Copy)]
pub(crate) struct AcceptAll;

impl HasShader for AcceptAll {
    const SHADER: &'static str = "segments/intersect/stairs/accept_all";
}

impl PairFilter for Library<AcceptAll> {
    #[inline(always)]
    fn passes<W: Watch>((): &(), _: &CandidateRun, _: Keyed) -> bool {
        true
    }
}
