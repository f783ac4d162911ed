//! The segmented scan that totals what the entries of one part mean to the children of their cell.
//!
//! The first word of a term has two bits for each child. Those of the low half are combined by
//! exclusive or, and in the end say whether the part holds the child's corner. Those of the high half
//! say whether any run of the part comes near the child. The second word has [`STARTS_PART`], and a
//! count of the children's entries that runs on through all segments.

use crate::backend::step::HasShader;
use crate::kernels::primitives::scan::monoid::Scan;

/// Marks the first entry of a part within a cell.
pub(crate) const STARTS_PART: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub(crate) struct PartTotals;

impl HasShader for PartTotals {
    const SHADER: &'static str = "locate/method/grid/build/part_totals";
}

impl Scan for PartTotals {
    type Term = [u32; 2];

    fn empty_term(_: u32) -> [u32; 2] {
        [0; 2]
    }

    #[inline(always)]
    fn combine_terms(_: u32, a: [u32; 2], b: [u32; 2]) -> [u32; 2] {
        let earlier = if b[1] >= STARTS_PART { 0 } else { a[0] };
        let children = (earlier ^ b[0]) & 0xffff | (earlier | b[0]) & 0xffff_0000;
        [children, (a[1].wrapping_add(b[1]) % STARTS_PART) | (a[1] | b[1]) & STARTS_PART]
    }
}
