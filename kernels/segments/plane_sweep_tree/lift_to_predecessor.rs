//! The [`Lift`] of the cascade that builds the L and R lists of a plane-sweep tree. It changes an
//! entry as the pipeline passes it up to a parent's list.

use super::piece::{ENTRY_BITS, height_of};
use crate::kernels::cascade::pipeline::lift::Lift;
use crate::kernels::prelude::*;

bindings! {
    /// A piece that has both ends within the parent becomes a stand-in for the next piece down that
    /// stays in the list. A list's tag is twice its node's height, plus one for an R list.
    #[derive(Clone, Copy)]
    struct ToPredecessor<'a> as ToPredecessorTwin in "segments/plane_sweep_tree/lift_to_predecessor" {
        /// For each piece, its stand-in in the L lists and then that in the R lists.
        predecessors: &'a Buffer<u32>,
    }
}

impl Lift<u32> for ToPredecessor<'_> {
    #[inline(always)]
    fn lifted<W: Watch>(lift: &Self::View<W>, entry: u32, tag: u32) -> u32 {
        if height_of(entry) != tag / 2 {
            return entry;
        }
        lift.predecessors.get(2 * (entry >> ENTRY_BITS) + tag % 2)
    }
}
