//! Strips: the nodes of the second tree, which continues the segment tree down to single gaps
//! between endpoints. Strip `i` has children `2i` and `2i + 1`, so a node of the first tree is the
//! strip with the same number.

use crate::kernels::segments::segment_tree::endpoint::SLAB_LEN;

/// The strip at a height that contains the gap after a position. The last argument is the width of
/// the first tree.
#[inline(always)]
pub(crate) fn strip_at(position: u32, height: u32, width: u32) -> u32 {
    (width * SLAB_LEN + position) >> height
}

/// The positions of a strip's left and right walls.
#[inline(always)]
pub(crate) fn walls_of_strip(strip: u32, width: u32) -> [u32; 2] {
    let height = (width * SLAB_LEN).ilog2() - strip.ilog2();
    [strip, strip + 1].map(|it| (it << height) - width * SLAB_LEN)
}
