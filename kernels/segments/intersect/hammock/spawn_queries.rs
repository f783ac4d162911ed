//! Replaces a window by one for each smaller subtree of it that holds an answer. A single place stays.

use super::dominance_query::Window;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;

kernel! {
    "segments/intersect/hammock/spawn_queries";
    struct Step<'a> {
        width: u32,
        extremes: &'a Buffer<[u32; 2]>,
        windows: &'a Buffer<Window>,
        append_buffer: AppendBuffer<'a, Window>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn offer(&self, i: u32, window: Window, block: u32, height: u32) {
        let [least, greatest] = self.extremes.get((self.width >> height) + block);
        if least < window.high && greatest >= window.low {
            self.append_buffer
                .emit(i, Window { start: block << height, end: (block + 1) << height, ..window });
        }
    }

    fn main(&self, i: u32) {
        let window = self.windows.get(i);
        let top = ((window.end - window.start).max(2) - 1).ilog2();
        for height in (window.start | window.end).trailing_zeros().min(top)..=top {
            let (first, end) = (window.start.div_ceil(1 << height), window.end >> height);
            if first < end && (first % 2 == 1 || height == top) {
                self.offer(i, window, first, height);
            }
            if first < end && if height == top { first + 1 < end } else { end % 2 == 1 } {
                self.offer(i, window, end - 1, height);
            }
        }
    }
}
