//! Gives each segment a leaf, which sorts by its place across its axis.

use super::lib::bar::{axis_of, mark_of};
use super::lib::segment::Segment;
use super::lib::tip::{DOT, Tip};
use super::prelude::*;

kernel! {
    "bars_leaves";
    struct Step<'a> {
        segments: &'a Buffer<Segment>,
        leaves: &'a mut Buffer<Tip>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let segment = self.segments.get(i);
        self.leaves.set(i, Tip { id: 2 * i, ..mark_of(segment.a, axis_of(segment), 1, DOT) });
    }
}
