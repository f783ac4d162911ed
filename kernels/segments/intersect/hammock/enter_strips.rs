//! Enters each segment of a hammock in every strip in which it crosses another.
//!
//! One invocation handles one swap. It climbs from the gap that contains the swap to the hammock's
//! node, and stops at the first strip that also contains the segment's previous swap. So a segment
//! enters each strip once.

use super::strip::strip_at;
use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/enter_strips";
    struct Step<'a> {
        /// The width of the first tree.
        width: u32,
        /// The swaps, in order along each segment.
        swaps: &'a Buffer<Swap>,
        /// The level of each swap's segment just before it.
        levels: &'a Buffer<u32>,
        /// Output: the strip in `high`, the segment's level at the strip's left wall in `low`, and
        /// the swap's index in `value`.
        append_buffer: AppendBuffer<'a, WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (swap, previous) = (self.swaps.get(i), self.swaps.get(i.max(1) - 1));
        if swap.other_id == NONE {
            return;
        }
        let mut strip = strip_at(swap.next_position - 1, 0, self.width);
        let mut previous_strip = if i > 0 && previous.other_id != NONE {
            strip_at(previous.next_position - 1, 0, self.width)
        } else {
            0
        };
        while strip >= swap.node && strip != previous_strip {
            self.append_buffer
                .emit(i, WideKeyed { low: self.levels.get(i), high: strip, value: i });
            (strip, previous_strip) = (strip / 2, previous_strip / 2);
        }
    }
}
