//! Dominance reporting (Goodrich, §4.1): lists the items in a range of indexes whose values are
//! above a bound, or below one.
//!
//! A binary tree over the items holds the least and the greatest value under each node. In each
//! round, a query is replaced by one for each smaller subtree that holds an answer, until every
//! query is a single item. The paper spawns processors for this. Here a prefix sum makes room for
//! them, as in its Lemma 2.1. That takes O(log² n) time, and O(log n) work for each query and each
//! answer.

use crate::backend::{Backend, Buffer, buffer_len};
use crate::error::Result;
use crate::kernels::segments::intersect::hammock::dominance_query::DominanceQuery;
use crate::kernels::segments::intersect::hammock::{spawn_queries, subtree_extremes};
use crate::primitives::scan::count_then_emit;

/// Returns, for each answer to each query, a copy of the query whose `start` is the answer's index
/// in `values`.
pub(super) fn report(
    backend: &Backend,
    values: &Buffer<u32>,
    mut queries: Buffer<DominanceQuery>,
    limit: (u32, &'static str),
) -> Result<Buffer<DominanceQuery>> {
    let width = values.len().next_power_of_two();
    let extremes = &mut backend.zeroed(buffer_len(2 * width as usize)?)?;
    for height in 0..=width.ilog2() {
        let step = subtree_extremes::Step { width, first_node: width >> height, values, extremes };
        backend.run(values.len() >> height, step)?;
    }
    for _ in 0..width.ilog2().max(1) {
        let len = queries.len();
        queries = count_then_emit(backend, len, limit, |append_buffer| {
            backend
                .run(len, spawn_queries::Step { width, extremes, queries: &queries, append_buffer })
        })?;
    }
    Ok(queries)
}
