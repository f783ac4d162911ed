//! Makes the next, coarser triangulation. The first invocations each take a vertex. If it is to be
//! removed, they record its fan, and fill the hole by clipping ears, with triangles that link to that
//! record. The other invocations each take a triangle, and copy it if it stays.

use super::facet::{Facet, MAX_FAN};
use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/kirkpatrick/coarsen";
    struct Step<'a> {
        vertex_count: u32,
        /// Where `words` will start among all the records.
        words_start: u32,
        vertices: &'a Buffer<Xy>,
        facets: &'a Buffer<Facet>,
        /// Each vertex's corners, and where they start.
        corners: &'a Buffer<u32>,
        starts: &'a Buffer<u32>,
        word_slots: &'a Buffer<u32>,
        facet_slots: &'a Buffer<u32>,
        words: &'a mut Buffer<u32>,
        coarser: &'a mut Buffer<Facet>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Writes the record, and returns the vertices around the centre and their number.
    fn record_fan(&self, centre: u32, slot: u32) -> ([u32; MAX_FAN as usize], usize) {
        let corners = self.corners.slice(self.starts.get(centre)..self.starts.get(centre + 1));
        self.words.set(slot, corners.len() as u32);
        self.words.set(slot + 1, centre);
        let (mut ring, mut corner) = ([0; MAX_FAN as usize], corners[0]);
        for (k, vertex) in (0..corners.len() as u32).zip(&mut ring) {
            let facet = self.facets.get(corner / 3);
            *vertex = facet.corner(corner + 1);
            self.words.set(slot + 2 + 2 * k, *vertex);
            self.words.set(slot + 3 + 2 * k, facet.link);
            let follows = |&other: &u32| {
                self.facets.get(other / 3).corner(other + 1) == facet.corner(corner + 2)
            };
            corner = corners.iter().copied().find(follows).unwrap_or(corner);
        }
        (ring, corners.len())
    }

    /// Whether the first three of a ring turn left, and have none of the others in or on their triangle.
    fn starts_with_ear(&self, ring: &[u32]) -> bool {
        let [a, b, c] = [0, 1, 2].map(|k| self.vertices.get(ring[k]));
        let is_clear = |&other: &u32| {
            [[a, b], [b, c], [c, a]]
                .iter()
                .any(|&[p, q]| orient(p, q, self.vertices.get(other)) < 0)
        };
        orient(a, b, c) > 0 && ring[3..].iter().all(is_clear)
    }

    fn main(&self, i: u32) {
        let (mut slot, end) = (self.facet_slots.get(i), self.facet_slots.get(i + 1));
        if slot == end {
            return;
        }
        if let Some(facet) = i.checked_sub(self.vertex_count) {
            return self.coarser.set(slot, self.facets.get(facet));
        }
        let word_slot = self.word_slots.get(i);
        let ((mut ring, mut len), link) =
            (self.record_fan(i, word_slot), 2 * (self.words_start + word_slot) + 1);
        // A simple polygon has two ears, so each is found within one turn of the ring.
        for _ in 0..MAX_FAN * MAX_FAN {
            if slot < end && self.starts_with_ear(&ring[..len]) {
                self.coarser.set(slot, Facet { a: ring[0], b: ring[1], c: ring[2], link });
                ring.copy_within(2..len, 1);
                (slot, len) = (slot + 1, len - 1);
            }
            if slot == end {
                return;
            }
            ring[..len].rotate_left(1);
        }
    }
}
