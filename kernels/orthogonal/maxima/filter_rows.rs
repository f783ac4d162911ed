//! Tries each row against a few rivals, by the rule itself.

use crate::kernels::orthogonal::rows::Rows;
use crate::kernels::prelude::*;

record! {
    struct Round {
        /// If 1, the rows are the rivals themselves, and meet only within their block of that list.
        /// Otherwise they are all the rows, and meet all the rivals.
        is_listed: u32,
        block_bits: u32,
        rival_count: u32,
        /// How many rivals the rounds before have dealt with.
        skipped: u32,
    }
}

pub(crate) const RIVALS_PER_ROUND: u32 = 256;

kernel! {
    "orthogonal/maxima/filter_rows";
    struct Step<'a> {
        rows: Rows<'a>,
        bout: Round,
        rivals: &'a Buffer<u32>,
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn dominates(&self, rival: u32, row: u32) -> bool {
        let (mut better, mut worse) = (0, 0);
        for axis in 0..self.rows.dimensions {
            let (theirs, ours) = (self.rows.cell(rival, axis), self.rows.cell(row, axis));
            (better, worse) = (better + u32::from(theirs < ours), worse + u32::from(theirs > ours));
        }
        (worse == 0) & (better > self.rows.is_strict * (self.rows.dimensions - 1))
    }

    fn main(&self, i: u32) {
        let Round { is_listed, block_bits, rival_count, skipped } = self.bout;
        let (row, block) =
            if is_listed == 1 { (self.rivals.get(i), i >> block_bits) } else { (i, 0) };
        let start = (block << block_bits) + skipped;
        let end = (start + RIVALS_PER_ROUND).min((block + 1) << block_bits).min(rival_count);
        if self.dominated.get(row) == 0
            && (start..end).any(|k| self.dominates(self.rivals.get(k), row))
        {
            self.dominated.set(row, 1);
        }
    }
}
