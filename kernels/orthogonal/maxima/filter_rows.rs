//! Tries each row against a few candidates, by the rule itself.

use crate::kernels::orthogonal::rows::Rows;
use crate::kernels::prelude::*;

record! {
    struct Round {
        /// If 1, the rows are the candidates themselves, and meet only within their block of that list.
        /// Otherwise they are all the rows, and meet all the candidates.
        is_all_pairs: u32,
        block_bits: u32,
        candidate_count: u32,
        /// How many candidates the rounds before have dealt with.
        skipped: u32,
    }
}

pub(crate) const CANDIDATES_PER_ROUND: u32 = 256;

kernel! {
    "orthogonal/maxima/filter_rows";
    struct Step<'a> {
        rows: Rows<'a>,
        this_round: Round,
        candidates: &'a Buffer<u32>,
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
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
