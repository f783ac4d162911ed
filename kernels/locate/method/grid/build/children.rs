//! Where each entry of a level goes in the next.
//!
//! An entry has 32 possible *destinations*: as an entry of each child of its cell, and as a cover of
//! each. The next level is sorted by destination, and otherwise keeps the order of this one. That is
//! one pass of a radix sort, in which an item may have several digits. It leaves the entries of each
//! child together, and in the order of their parts.

use std::ops::Range;

use super::part_totals::STARTS_PART;
use crate::kernels::prelude::*;

pub(crate) const DESTINATIONS: u32 = 32;

/// The consecutive entries that one invocation takes.
pub(crate) const TILE_LEN: u32 = 32;

bindings! {
    struct Children<'a> as ChildrenTwin in "locate/method/grid/build/children" {
        parent_total: u32,
        /// For each entry, its term of `PartTotals`; and the scan of those.
        terms: &'a Buffer<[u32; 2]>,
        prefixes: &'a Buffer<[u32; 2]>,
    }
}

impl<W: Watch> ChildrenTwin<'_, W> {
    pub(crate) fn tile_range(&self, tile: u32) -> Range<u32> {
        tile * TILE_LEN..self.parent_total.min((tile + 1) * TILE_LEN)
    }

    /// Where the count of a tile's items for one destination is kept.
    pub(crate) fn counter(&self, destination: u32, tile: u32) -> u32 {
        destination * self.parent_total.div_ceil(TILE_LEN) + tile
    }

    /// A bit for each destination of an entry. The last entry of a part speaks for the whole part: it
    /// covers the children whose corners it holds, and which none of its runs comes near.
    pub(crate) fn destinations(&self, i: u32) -> u32 {
        let ends_part = i + 1 == self.parent_total || self.terms.get(i + 1)[1] >= STARTS_PART;
        let total = if ends_part { self.prefixes.get(i + 1)[0] } else { 0 };
        self.terms.get(i)[0] >> 16 | (total << 16 & !total)
    }
}

/// The positions of a word's set bits, from the lowest.
#[inline(always)]
pub(crate) fn set_bits(mut word: u32) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros())?;
        word &= word - 1;
        Some(bit)
    })
}
