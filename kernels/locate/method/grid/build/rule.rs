//! The rule that decides what becomes of a cell.
//!
//! It looks only at the cell itself. So a construction that goes level by level and one that goes
//! depth first make the same grid.

use crate::kernels::locate::method::grid::cell::SPLIT_BITS;
use crate::kernels::prelude::*;

record! {
    struct Rule {
        /// The size of the top table's cells. Larger cells are split as long as they have any edge.
        top_bits: u32,
        /// A cell whose [`grown`] factor is past this is not split. That keeps the grid's size linear.
        max_growth: u32,
        /// The same, for a cell that would otherwise be crowded.
        max_crowded_growth: u32,
        /// A leaf may have this many edges near it.
        max_edges: u32,
    }
}

/// A growth of one, in fixed point.
pub(crate) const NO_GROWTH: u32 = 256;
const MAX_GROWTH: u32 = 2048 * NO_GROWTH;

/// Smaller cells would be no wider than the margins around their edges.
const MIN_CELL_BITS: u32 = 3;

/// A cell with no more entries than this is never split for the sake of its leaves.
const SHORT_LEAF: u32 = 8;

/// A cell with more is split even if its edges are long.
const LONG_LEAF: u32 = 16;

/// A cell above the top table with no more entries than this is split whatever its growth. Such
/// splits make only a few entries for each cell of that table.
const SPARSE: u32 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fate {
    Leaf,
    Crowded,
    Split,
}

impl Rule {
    /// The fate of a cell that is `2^bits` units wide, whose `entries` have so many `edges` near it.
    /// Past `max_edges`, the exact number of those does not matter.
    #[inline(always)]
    pub(crate) fn fate(self, bits: u32, growth: u32, entries: u32, edges: u32) -> Fate {
        let (is_crowded, is_above_top) = (edges > self.max_edges, bits > self.top_bits);
        // A split does little for runs that have just an edge or two here, as around a vertex.
        let has_short_edges = entries > SHORT_LEAF && 2 * edges > 5 * entries;
        let is_wanted = (is_above_top && entries > 0) || entries > LONG_LEAF || has_short_edges;
        let max_growth = if is_crowded { self.max_crowded_growth } else { self.max_growth };
        let is_affordable = growth <= max_growth || (is_above_top && entries <= SPARSE);
        match (is_wanted && is_affordable && bits >= MIN_CELL_BITS + SPLIT_BITS, is_crowded) {
            (true, _) => Fate::Split,
            (false, true) => Fate::Crowded,
            (false, false) => Fate::Leaf,
        }
    }
}

/// The growth of the children of a cell whose `entries` became `child_entries` in all.
///
/// A cell's growth is the factor by which the splits above it have multiplied their entries. If each
/// cell's entries are divided by its growth, they add up to the number of runs. So a bound on the
/// growth bounds all the entries by a multiple of that number.
#[inline(always)]
pub(crate) fn grown(growth: u32, entries: u32, child_entries: u32) -> u32 {
    // Only the ratio matters, so large counts lose their low bits and nothing overflows.
    let shift = 10_u32.saturating_sub(child_entries.leading_zeros());
    let factor = (child_entries >> shift) * NO_GROWTH / (entries >> shift).max(1);
    (growth * factor / NO_GROWTH).min(MAX_GROWTH)
}
