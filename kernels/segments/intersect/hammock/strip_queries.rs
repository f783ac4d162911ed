//! Makes the queries that find what a walk's segment crosses in a strip that it covers. It covers
//! at most two strips of each height, so there are two invocations for each height and walk.
//!
//! The segment crosses at least as many others as there are levels between its own at the two
//! walls. So all those levels can be tested, at no more cost than the output. Any other segment
//! that it crosses has changed level within the strip, and dominance reporting finds it among the
//! strip's entries.

use super::dominance_query::DominanceQuery;
use super::levels::{FaceWalk, Hammock};
use super::strip::strip_at;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/strip_queries";
    struct Step<'a> {
        hammock: Hammock<'a>,
        walk_count: u32,
        entry_count: u32,
        /// The walks that were cut short.
        walks: &'a Buffer<FaceWalk>,
        /// Sorted by strip, and then by level at the strip's left wall.
        strip_entries: &'a Buffer<WideKeyed>,
        /// Output: the levels to test, with the strip as the context. It must start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
        /// Output: one query for the entries that start below those levels and end above the
        /// segment, and one for those that start above them and end below it. It must start zeroed.
        queries: &'a mut Buffer<DominanceQuery>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The index of a strip's first entry whose level at the left wall is at least `level`.
    fn entries_before(&self, strip: u32, level: u32) -> u32 {
        let key = WideKeyed { low: level, high: strip, value: 0 }.key();
        partition_point(0..self.entry_count, |entry| self.strip_entries.get(entry).key() < key)
    }

    fn main(&self, i: u32) {
        let (hammock, walk) = (&self.hammock, self.walks.get(i / 2 % self.walk_count));
        let (height, owner) = (i / 2 / self.walk_count, walk.id);
        let blocks = [walk.first.div_ceil(1 << height), walk.last >> height];
        if blocks[0] >= blocks[1] || blocks[i as usize % 2] % 2 == 0 {
            return;
        }
        let position = (blocks[i as usize % 2] - i % 2) << height;
        let strip = strip_at(position, height, hammock.slabs.width);
        let [left, right] =
            [position, position + (1 << height)].map(|it| hammock.level_over(walk.node, owner, it));
        let (levels, low, high) = (hammock.levels_of(walk.node), left.min(right), left.max(right));
        let [a, b, c, d] =
            [levels.start, low, high, levels.end].map(|level| self.entries_before(strip, level));
        self.runs.set(i, CandidateRun { owner, context: strip, start: low, len: high - low });
        self.queries
            .set(2 * i, DominanceQuery { owner, start: a, end: b, low: right, high: u32::MAX });
        self.queries
            .set(2 * i + 1, DominanceQuery { owner, start: c, end: d, low: 0, high: right });
    }
}
