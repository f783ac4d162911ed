//! A link of a list, as pointer jumping lengthens it.

use crate::backend::step::record;

record! {
    struct Jump {
        successor: u32,
        /// What it has gathered from the links that it goes over.
        distance: u32,
    }
}

pub(crate) const END: u32 = u32::MAX;
