//! The word by which the grid hands a point on to the plane-sweep tree.

use crate::geometry::location::OUTSIDE;

/// `cover` is the `Location` given by the lowest polygon that covers the point's cell. The word is
/// not zero and has no relation, so it is neither an answer nor the lack of one.
#[inline(always)]
pub(crate) fn left_to_tree(cover: u32) -> u32 {
    if cover == OUTSIDE { 4 } else { cover + 6 }
}

#[inline(always)]
pub(crate) fn is_left_to_tree(word: u32) -> bool {
    word != 0 && word.is_multiple_of(4)
}

/// The inverse of [`left_to_tree`].
#[inline(always)]
pub(crate) fn cover_in(word: u32) -> u32 {
    if word == 4 { OUTSIDE } else { word - 6 }
}
