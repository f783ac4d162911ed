//! Compares rows directly, coordinate by coordinate. One invocation takes one row, compares it with
//! a limited number of candidates, and flags it if one of them dominates it.

use crate::kernels::orthogonal::rows::Rows;
use crate::kernels::prelude::*;

record! {
    /// Which candidates each row meets in one dispatch.
    struct Round {
        /// If 1, invocation i takes the row at index i of `candidates`, and compares it with its
        /// own block of that list. If 0, it takes row i, and compares it with the first block.
        is_all_pairs: u32,
        /// A block has two to this power candidates.
        block_bits: u32,
        candidate_count: u32,
        /// How many candidates of each block the earlier rounds have covered.
        skipped: u32,
    }
}

/// With up to 64 coordinates in a row, this keeps a shader's loops under 32,000 iterations.
pub(crate) const CANDIDATES_PER_ROUND: u32 = 256;

kernel! {
    "orthogonal/maxima/filter_rows";
    struct Step<'a> {
        rows: Rows<'a>,
        this_round: Round,
        /// The numbers of the rows that may dominate.
        candidates: &'a Buffer<u32>,
        /// A flag for each row. One that is already set stays set.
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Whether the candidate is worse in no coordinate, and better in one, or in all under the
    /// strict rule.
    #[inline(always)]
    fn dominates(&self, candidate: u32, row: u32) -> bool {
        let (mut better, mut worse) = (0, 0);
        for axis in 0..self.rows.dimensions {
            let (theirs, ours) = (self.rows.cell(candidate, axis), self.rows.cell(row, axis));
            (better, worse) = (better + u32::from(theirs < ours), worse + u32::from(theirs > ours));
        }
        (worse == 0) & (better > self.rows.is_strict * (self.rows.dimensions - 1))
    }

    fn main(&self, i: u32) {
        let Round { is_all_pairs, block_bits, candidate_count, skipped } = self.this_round;
        let (row, block) =
            if is_all_pairs == 1 { (self.candidates.get(i), i >> block_bits) } else { (i, 0) };
        let start = (block << block_bits) + skipped;
        let end =
            (start + CANDIDATES_PER_ROUND).min((block + 1) << block_bits).min(candidate_count);
        if self.dominated.get(row) == 0
            && (start..end).any(|k| self.dominates(self.candidates.get(k), row))
        {
            self.dominated.set(row, 1);
        }
    }
}
