//! The room that a cell takes, and the scan that gives each cell its own.

use crate::backend::step::HasShader;
use crate::kernels::prelude::*;
use crate::kernels::primitives::scan::monoid::Scan;

record! {
    /// What one cell adds to the grid or, after the scan, what all the cells before it add.
    struct Sizes {
        leaf_words: u32,
        splits: u32,
        links: u32,
        /// The entries of crowded cells.
        crowded: u32,
        /// The entries of a leaf. The scan keeps the greatest.
        leaf_entries: u32,
    }
}

impl HasShader for Sizes {
    const SHADER: &'static str = "locate/method/grid/build/scan_sizes";
}

impl Scan for Sizes {
    type Term = Self;

    fn empty_term(_: u32) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn combine_terms(_: u32, a: Self, b: Self) -> Self {
        Self {
            leaf_words: a.leaf_words + b.leaf_words,
            splits: a.splits + b.splits,
            links: a.links + b.links,
            crowded: a.crowded + b.crowded,
            leaf_entries: a.leaf_entries.max(b.leaf_entries),
        }
    }
}
