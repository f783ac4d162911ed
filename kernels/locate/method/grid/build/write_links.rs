//! Adds the covers of each cell to its parent's cover list. An invocation takes one cover, and links it
//! to the one before.

use super::level::{Level, Link};
use super::sizes::Sizes;
use crate::geometry::location::OUTSIDE;
use crate::kernels::locate::method::grid::cell::{LEAF, inside, tagged};
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/write_links";
    struct Step<'a> {
        /// The number of this level's first link.
        links_start: u32,
        level: Level<'a>,
        /// The scan of the cells' sizes.
        offsets: &'a Buffer<Sizes>,
        links: &'a mut Buffer<Link>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, cover: u32) {
        let (level, i) = (&self.level, self.level.entry_total + cover);
        let (cell, polygon) = (level.entries.get(i).cell(), level.entries.get(i).polygon);
        let (mut first, mut rest) = (level.covers_of(cell).start, level.block_of(cell).cover_list);
        if rest == OUTSIDE {
            // The very first part of a list needs no link.
            (first, rest) = (first + 1, inside(level.entries.get(first).polygon));
        }
        if i >= first {
            let slot = self.offsets.get(cell).links + i - first;
            let rest = if i == first { rest } else { tagged(LEAF, self.links_start + slot - 1) };
            self.links.set(slot, Link { key: polygon, value: rest });
        }
    }
}
