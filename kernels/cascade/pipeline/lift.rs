//! How an item changes as it passes from one list to the next. A lift must keep items in order.

use crate::backend::step::{Bind, HasShader};
use crate::kernels::prelude::*;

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
