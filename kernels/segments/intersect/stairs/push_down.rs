//! Enters each segment that was no stair in both children of its node.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::slab::{Entry, Slabs};
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/push_down";
    struct Step<'a> {
        slabs: Slabs<'a>,
        rest_start: u32,
        entries_start: u32,
        rest: &'a Buffer<Keyed>,
        entries: &'a mut Buffer<Entry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: parent, value: id } = self.rest.get(self.rest_start + i / 2);
        self.entries.set(self.entries_start + i, Entry { node: 2 * parent + i % 2, id, rank: 0 });
    }
}
