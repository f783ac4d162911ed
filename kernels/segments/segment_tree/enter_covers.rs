//! Enters each segment in the Cover lists of the nodes that it covers. A segment covers a node if
//! it spans that node's slab, but not the slab of its parent.
//!
//! One invocation stands for one endpoint. It follows the path up from its leaf until that joins
//! the path of the segment's other end, and enters the segment in each sibling that lies between
//! the two paths. The step runs twice: to count the entries, and then to write them.

use super::endpoint::{DOT, SLAB_LEN};
use super::slab::{Entry, Slabs};
use crate::kernels::prelude::*;

record! {
    /// A set of nodes: those numbered from `start` up to `end` that have one of the given heights.
    struct Nodes {
        /// Bit h is set if the nodes at height h are wanted.
        heights: u32,
        start: u32,
        end: u32,
    }
}

kernel! {
    "segments/segment_tree/enter_covers";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// The nodes whose lists are to be made.
        wanted: Nodes,
        /// 1 on the run that only counts, and 0 on the run that writes.
        counting: u32,
        /// For each position, where its entries start. The invocation adds their number, so zeros
        /// become counts.
        slots: &'a mut Buffer<u32>,
        /// Output: the entries, unsorted.
        entries: &'a mut Buffer<Entry>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let endpoint = self.slabs.endpoints.get(position);
        let (leaf, id) = (position / SLAB_LEN, endpoint.left_id(position));
        // The two paths join at the fork. This has a bit for each height below the fork's children.
        let below_fork = (1 << ((leaf ^ (endpoint.other / SLAB_LEN)) | 1).ilog2()) - 1;
        // This has a bit for each height at which the sibling lies toward the other end.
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
