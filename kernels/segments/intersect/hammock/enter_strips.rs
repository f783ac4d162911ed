//! Enters a segment in each strip in which it has a crossing, by its first swap there.

use super::strip::strip_at;
use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/enter_strips";
    struct Step<'a> {
        width: u32,
        swaps: &'a Buffer<Swap>,
        /// Before each swap.
        levels: &'a Buffer<u32>,
        /// The level at the strip's left wall, the strip, and the swap.
        append_buffer: AppendBuffer<'a, WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (swap, last) = (self.swaps.get(i), self.swaps.get(i.max(1) - 1));
        if swap.by == NONE {
            return;
        }
        let mut strip = strip_at(swap.until - 1, 0, self.width);
        let mut taken =
            if i > 0 && last.by != NONE { strip_at(last.until - 1, 0, self.width) } else { 0 };
        while strip >= swap.node && strip != taken {
            self.append_buffer
                .emit(i, WideKeyed { low: self.levels.get(i), high: strip, value: i });
            (strip, taken) = (strip / 2, taken / 2);
        }
    }
}
