//! Asks what a walker crosses in a strip that it covers. It has two invocations for each height.
//!
//! It must cross at least as many as there are levels between its own at the two walls, so all of those can be
//! tried. Any other segment that it crosses has changed its level, and is found by dominance among the movers.

use super::dominance_query::Window;
use super::levels::{Hammock, Walker};
use super::strip::strip_at;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/strip_queries";
    struct Step<'a> {
        hammock: Hammock<'a>,
        walker_count: u32,
        mover_count: u32,
        walkers: &'a Buffer<Walker>,
        /// By strip, and then by level at its left wall.
        movers: &'a Buffer<WideKeyed>,
        runs: &'a mut Buffer<Run>,
        /// For each invocation, one for the movers that start below the run, and one for those above it.
        windows: &'a mut Buffer<Window>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn movers_before(&self, strip: u32, level: u32) -> u32 {
        let key = WideKeyed { low: level, high: strip, value: 0 }.key();
        partition_point(0..self.mover_count, |mover| self.movers.get(mover).key() < key)
    }

    fn main(&self, i: u32) {
        let (hammock, walker) = (&self.hammock, self.walkers.get(i / 2 % self.walker_count));
        let (height, owner) = (i / 2 / self.walker_count, walker.id);
        let blocks = [walker.first.div_ceil(1 << height), walker.last >> height];
        if blocks[0] >= blocks[1] || blocks[i as usize % 2] % 2 == 0 {
            return;
        }
        let position = (blocks[i as usize % 2] - i % 2) << height;
        let strip = strip_at(position, height, hammock.slabs.width);
        let [left, right] = [position, position + (1 << height)]
            .map(|it| hammock.level_over(walker.node, owner, it));
        let (levels, low, high) =
            (hammock.levels_of(walker.node), left.min(right), left.max(right));
        let [a, b, c, d] =
            [levels.start, low, high, levels.end].map(|level| self.movers_before(strip, level));
        self.runs.set(i, Run { owner, place: strip, start: low, len: high - low });
        self.windows.set(2 * i, Window { owner, start: a, end: b, low: right, high: u32::MAX });
        self.windows.set(2 * i + 1, Window { owner, start: c, end: d, low: 0, high: right });
    }
}
