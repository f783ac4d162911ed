//! How an item changes as it passes from one list to the next. A lift must keep items in order.

use crate::backend::step::{Bind, HasShader};
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::piece::{ENTRY_BITS, height_of};

pub(crate) trait Lift<T>: Bind + Copy {
    /// The item as it is seen by the list that has this `tag`.
    fn lifted<W: Watch>(lift: &Self::View<W>, item: T, tag: u32) -> T;
}

/// Items keep their identity on the way up.
#[derive(Clone, Copy)]
pub(crate) struct Unchanged;

impl HasShader for Unchanged {
    const SHADER: &'static str = "cascade/pipeline/lift_unchanged";
}

impl<T> Lift<T> for Library<Unchanged> {
    #[inline(always)]
    fn lifted<W: Watch>((): &(), item: T, _: u32) -> T {
        item
    }
}

bindings! {
    /// A piece that ends within a node becomes a stand-in for the next piece down that goes on.
    /// The tag is twice the node's height, plus one for an R list.
    #[derive(Clone, Copy)]
    struct ToPredecessor<'a> as ToPredecessorTwin in "segments/plane_sweep_tree/lift_to_predecessor" {
        /// For each piece, its stand-in in the L lists and then in the R lists.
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
