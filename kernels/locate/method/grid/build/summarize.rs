//! Gathers the totals of a level's scans, so that the host can read them all at once. It has one
//! invocation.

use super::children::DESTINATIONS;
use super::sizes::Sizes;
use crate::kernels::prelude::*;

record! {
    struct Summary {
        /// Those of all the level's cells.
        sizes: Sizes,
        /// Those of the next level.
        entries: u32,
        entries_and_covers: u32,
    }
}

kernel! {
    "locate/method/grid/build/summarize";
    struct Step<'a> {
        cell_count: u32,
        tile_count: u32,
        /// The scans of the cells' sizes, and of the tiles' counts.
        offsets: &'a Buffer<Sizes>,
        slots: &'a Buffer<u32>,
        summary: &'a mut Buffer<Summary>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, _: u32) {
        let [entries, entries_and_covers] =
            [DESTINATIONS / 2, DESTINATIONS].map(|end| self.slots.get(end * self.tile_count));
        let sizes = self.offsets.get(self.cell_count);
        self.summary.set(0, Summary { sizes, entries, entries_and_covers });
    }
}
