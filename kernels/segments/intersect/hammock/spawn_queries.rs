//! Runs one round of dominance reporting. One invocation handles one query.
//!
//! It divides the query's range into smaller subtrees, at most two of each height, and emits a
//! query for each that holds an answer. A query for a single index is emitted again if it is an
//! answer.

use super::dominance_query::DominanceQuery;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;

kernel! {
    "segments/intersect/hammock/spawn_queries";
    struct Step<'a> {
        /// The number of the tree's first leaf.
        width: u32,
        /// The least and the greatest value under each node.
        extremes: &'a Buffer<[u32; 2]>,
        /// The queries of the round before.
        queries: &'a Buffer<DominanceQuery>,
        /// Output: the narrower queries.
        append_buffer: AppendBuffer<'a, DominanceQuery>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Emits the query for subtree number `block` of a height, if that holds an answer.
    fn emit_if_answer(&self, i: u32, query: DominanceQuery, block: u32, height: u32) {
        let [least, greatest] = self.extremes.get((self.width >> height) + block);
        if least < query.high && greatest >= query.low {
            self.append_buffer.emit(
                i,
                DominanceQuery { start: block << height, end: (block + 1) << height, ..query },
            );
        }
    }

    fn main(&self, i: u32) {
        let query = self.queries.get(i);
        let top = ((query.end - query.start).max(2) - 1).ilog2();
        for height in (query.start | query.end).trailing_zeros().min(top)..=top {
            let (first, end) = (query.start.div_ceil(1 << height), query.end >> height);
            if first < end && (first % 2 == 1 || height == top) {
                self.emit_if_answer(i, query, first, height);
            }
            if first < end && if height == top { first + 1 < end } else { end % 2 == 1 } {
                self.emit_if_answer(i, query, end - 1, height);
            }
        }
    }
}
