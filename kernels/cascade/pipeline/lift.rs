//! How an item changes as it passes from a source into a list. Most cascades leave items as they
//! are. The plane-sweep tree replaces a segment that ends by one that continues.

use crate::backend::step::{Bind, HasShader};
use crate::kernels::prelude::*;

/// A replacement of items, which must keep them in order. In WGSL, a lift is a file that defines
/// `lifted`.
pub(crate) trait Lift<T>: Bind + Copy {
    /// The item that stands for `item` in the list whose node has this `tag`.
    fn lifted<W: Watch>(lift: &Self::View<W>, item: T, tag: u32) -> T;
}

/// The lift that leaves every item as it is.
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
