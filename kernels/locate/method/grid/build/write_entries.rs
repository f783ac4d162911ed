//! Writes the entries of the cells that become leaves. An invocation takes one entry.

use super::level::{Level, leaf_flags};
use super::sizes::Sizes;
use crate::kernels::locate::method::grid::cell::{
    ENTRY_WORDS, LEAF_HEADER_WORDS, polygon_word, run_of,
};
use crate::kernels::locate::method::grid::run::{RUN_QUADS, SnappedRun};
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/write_entries";
    struct Step<'a> {
        /// Where the leaves start among the words of this level.
        leaves_start: u32,
        level: Level<'a>,
        /// The cells' sizes, and the scan of those.
        sizes: &'a Buffer<Sizes>,
        offsets: &'a Buffer<Sizes>,
        snapped: &'a Buffer<[u32; 4]>,
        words: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (level, entry) = (&self.level, self.level.entries.get(i));
        let cell = entry.cell();
        if self.sizes.get(cell).leaf_entries == 0 {
            return;
        }
        let (range, start) = (level.entries_of(cell), run_of(entry.edges) * RUN_QUADS);
        let run = SnappedRun::of(self.snapped.slice(start..start + RUN_QUADS));
        let ends_part = i + 1 == range.end || level.entries.get(i + 1).part != entry.part;
        let flags = leaf_flags(run, entry.cell_and_flags, level.corner_of(cell), ends_part);

        let leaf = self.leaves_start + self.offsets.get(cell).leaf_words;
        let at = leaf + LEAF_HEADER_WORDS + (i - range.start) * ENTRY_WORDS;
        self.words.set(at, entry.edges);
        self.words.set(at + 1, polygon_word(entry.polygon, flags));
    }
}
