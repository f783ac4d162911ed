//! Dominance reporting (Goodrich, *Intersecting Line Segments in Parallel with an Output-Sensitive Number of
//! Processors*, §4.1). A query spawns a processor for each subtree that holds an answer, and a scan makes room for
//! those, as in Lemma 2.1. That takes O(log² n) time, and O(log n) work for each query and each answer.

use crate::backend::{Backend, Buffer, buffer_len};
use crate::error::Result;
use crate::kernels::segments::intersect::hammock::dominance_query::Window;
use crate::kernels::segments::intersect::hammock::{spawn_queries, subtree_extremes};
use crate::primitives::scan::count_then_emit;

/// For each answer to each of `windows`, a copy of the window that starts at the answer's place.
pub(super) fn report(
    backend: &Backend,
    values: &Buffer<u32>,
    mut windows: Buffer<Window>,
    limit: (u32, &'static str),
) -> Result<Buffer<Window>> {
    let width = values.len().next_power_of_two();
    let extremes = &mut backend.zeroed(buffer_len(2 * width as usize)?)?;
    for height in 0..=width.ilog2() {
        let step = subtree_extremes::Step { width, first_node: width >> height, values, extremes };
        backend.run(values.len() >> height, step)?;
    }
    for _ in 0..width.ilog2().max(1) {
        let len = windows.len();
        windows = count_then_emit(backend, len, limit, |append_buffer| {
            backend
                .run(len, spawn_queries::Step { width, extremes, windows: &windows, append_buffer })
        })?;
    }
    Ok(windows)
}
