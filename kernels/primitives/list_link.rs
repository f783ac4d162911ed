//! A pointer of a linked list, which pointer jumping makes skip more and more links.

use crate::backend::step::record;

record! {
    struct Jump {
        /// The node that it points to, or [`END`].
        successor: u32,
        /// The combined values of all the links that it skips.
        distance: u32,
    }
}

/// The successor of a pointer that has reached the end of its list.
pub(crate) const END: u32 = u32::MAX;
