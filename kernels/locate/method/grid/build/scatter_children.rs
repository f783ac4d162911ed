//! Makes the entries and the covers of the next level. An invocation takes a tile of this level's
//! entries, and sends each to all its destinations.

use super::children::{Children, DESTINATIONS, set_bits};
use super::level::{CROSSES_CORNER_RAY, Entry, HOLDS_CORNER};
use super::sizes::Sizes;
use super::split::CROSSES_RAY;
use crate::kernels::locate::method::grid::cell::{CHILDREN, edges_word, run_of};
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/scatter_children";
    struct Step<'a> {
        children: Children<'a>,
        entries: &'a Buffer<Entry>,
        child_bytes: &'a Buffer<[u32; 4]>,
        /// The scans of the cells' sizes, and of the tiles' counts.
        offsets: &'a Buffer<Sizes>,
        slots: &'a Buffer<u32>,
        next_entries: &'a mut Buffer<Entry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, tile: u32) {
        let children = &self.children;
        let mut next: [u32; DESTINATIONS as usize] =
            std::array::from_fn(|k| self.slots.get(children.counter(k as u32, tile)));
        let mut part_end = 0;
        for i in children.tile_range(tile) {
            let (entry, destinations) = (self.entries.get(i), children.destinations(i));
            if destinations == 0 {
                continue;
            }
            if i >= part_end {
                let later = i + 1..children.parent_total;
                part_end = gallop(later, |other| entry.is_beside(self.entries.get(other)));
            }
            let held_corners = children.prefixes.get(part_end)[0];
            let first_cell = self.offsets.get(entry.cell()).splits * CHILDREN;
            let bytes = self.child_bytes.get(i);
            for destination in set_bits(destinations) {
                let child = destination % CHILDREN;
                let byte = bytes[child as usize / 4] >> (child % 4 * 8) & 0xff;
                let flags = (held_corners >> child & HOLDS_CORNER)
                    | (byte / CROSSES_RAY * CROSSES_CORNER_RAY);
                let edges = edges_word(run_of(entry.edges), byte % CROSSES_RAY);
                let cell_and_flags = 4 * (first_cell + child) + flags;
                let slot = &mut next[destination as usize];
                self.next_entries.set(*slot, Entry { edges, cell_and_flags, ..entry });
                *slot += 1;
            }
        }
    }
}
