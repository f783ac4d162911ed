//! The nodes of the second tree, which continues the tree of slabs down to single gaps. They are numbered alike.

use crate::kernels::segments::segment_tree::endpoint::SLAB_LEN;

/// The strip at a height that has the gap after a position, given the first tree's width.
#[inline(always)]
pub(crate) fn strip_at(position: u32, height: u32, width: u32) -> u32 {
    (width * SLAB_LEN + position) >> height
}

/// The positions of its left and right wall.
#[inline(always)]
pub(crate) fn walls_of_strip(strip: u32, width: u32) -> [u32; 2] {
    let height = (width * SLAB_LEN).ilog2() - strip.ilog2();
    [strip, strip + 1].map(|it| (it << height) - width * SLAB_LEN)
}
