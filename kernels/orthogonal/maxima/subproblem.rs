//! A subproblem of the maxima: rows meet only within blocks, and some only one way round.

use crate::kernels::prelude::*;

/// The bits of a row's role. With neither, it may both dominate and be dominated.
pub(crate) const NO_RIVAL: u32 = 1;
pub(crate) const NO_VICTIM: u32 = 2;

bindings! {
    #[derive(Clone, Copy)]
    struct Part<'a> as PartTwin in "orthogonal/maxima/subproblem" {
        /// A row's block is its place, less this many low bits.
        block_bits: u32,
        block_places: &'a Buffer<u32>,
        roles: &'a Buffer<u32>,
    }
}
