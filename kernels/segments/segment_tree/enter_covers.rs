//! Enters each segment in the nodes that it covers: those that it spans, but not their parents. A
//! endpoint answers for the siblings of its ancestors that lie toward its other end.

use super::endpoint::{DOT, SLAB_LEN};
use super::slab::{Entry, Slabs};
use crate::kernels::prelude::*;

record! {
    /// Some of the tree's nodes.
    struct Nodes {
        /// A bit for each height.
        heights: u32,
        start: u32,
        end: u32,
    }
}

kernel! {
    "segments/segment_tree/enter_covers";
    struct Step<'a> {
        slabs: Slabs<'a>,
        wanted: Nodes,
        /// If 1, it only counts each endpoint's entries into `slots`.
        counting: u32,
        slots: &'a mut Buffer<u32>,
        entries: &'a mut Buffer<Entry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let endpoint = self.slabs.endpoints.get(position);
        let (leaf, id) = (position / SLAB_LEN, endpoint.left_id(position));
        let below_fork = (1 << ((leaf ^ (endpoint.other / SLAB_LEN)) | 1).ilog2()) - 1;
        let inward = if position < endpoint.other { !leaf } else { leaf };
        let mut heights =
            if endpoint.phase == DOT { 0 } else { inward & below_fork & self.wanted.heights };

        let mut slot = self.slots.get(position);
        while heights != 0 {
            let node = self.slabs.node_at(position, heights.trailing_zeros()) ^ 1;
            if (self.wanted.start..self.wanted.end).contains(&node) {
                if self.counting == 0 {
                    self.entries.set(slot, Entry { node, id, rank: 0 });
                }
                slot += 1;
            }
            heights &= heights - 1;
        }
        self.slots.set(position, slot);
    }
}
