//! The second tree, for segments that cross a hammock many times (§5.2).
//!
//! It continues the segment tree below each hammock's node, down to single gaps between endpoints.
//! Its nodes are called *strips*. A strip's *entries* are the hammock's segments that cross another
//! within the strip: the paper's list inter(w). Every other segment keeps its level from wall to
//! wall.
//!
//! A query segment is divided among the O(log n) strips that it covers. In each, it tests the
//! levels that lie between its own at the two walls, and finds its other crossings by dominance
//! reporting among the entries.

use super::build::Hammocks;
use super::dominance::report;
use crate::backend::Buffer;
use crate::cascade::sort::merge_sorted;
use crate::error::{Result, within_limit};
use crate::kernels::segments::intersect::hammock::levels::FaceWalk;
use crate::kernels::segments::intersect::hammock::{
    enter_strips, filter_crossings, strip_exits, strip_pairs, strip_queries,
};
use crate::kernels::segments::segment_tree::endpoint::SLAB_LEN;
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::primitives::scan::count_then_emit;
use crate::segments::intersect::candidates::PAIRS;
use crate::segments::intersect::collector::PairCollector;

/// With their runs, this many queries take 1.75 GiB.
const QUERIES: (u32, &str) = (1 << 26, "queries of the trees over the hammocks");
const STRIP_ENTRIES: (u32, &str) = (1 << 26, "entries in the trees over the hammocks");

/// Finds every crossing of the walks' segments with their hammocks, including those that the walks
/// have already passed.
pub(super) fn search(
    hammocks: &Hammocks,
    walks: &Buffer<FaceWalk>,
    collector: &mut PairCollector,
) -> Result<()> {
    let (backend, hammock, walk_count) = (&hammocks.tree.backend, hammocks.bind(), walks.len());
    if walk_count == 0 {
        return Ok(());
    }
    let (strip_entries, exit_levels) = &strip_entries(hammocks)?;
    let heights = (hammock.slabs.width * SLAB_LEN).ilog2();
    let query_count =
        within_limit(4 * heights as usize * walk_count as usize, QUERIES.0, QUERIES.1)?;
    let (mut runs, mut queries) = (backend.zeroed(query_count / 2)?, backend.zeroed(query_count)?);
    let step = strip_queries::Step {
        hammock,
        walk_count,
        entry_count: strip_entries.len(),
        walks,
        strip_entries,
        runs: &mut runs,
        queries: &mut queries,
    };
    backend.run(query_count / 2, step)?;
    collector.add_emitted(runs, |tasks, task_count, append_buffer| {
        backend.run(task_count, filter_crossings::Step { hammock, tasks, append_buffer })
    })?;

    let answers = &report(backend, exit_levels, queries, PAIRS)?;
    let mut pairs = backend.zeroed(answers.len())?;
    backend.run(answers.len(), strip_pairs::Step { answers, strip_entries, pairs: &mut pairs })?;
    collector.add_pairs(pairs)
}

/// Returns each strip's entries, from bottom to top at its left wall, and their levels at its right
/// wall.
fn strip_entries(hammocks: &Hammocks) -> Result<(Buffer<WideKeyed>, Buffer<u32>)> {
    let Hammocks { tree, swaps, levels, .. } = hammocks;
    let (backend, width, swap_count) = (&tree.backend, tree.slabs().width, swaps.len());
    let strip_entries = count_then_emit(backend, swap_count, STRIP_ENTRIES, |append_buffer| {
        backend.run(swap_count, enter_strips::Step { width, swaps, levels, append_buffer })
    })?;
    let mut strip_entries = merge_sorted(backend, Natural::new(), strip_entries, tree.schedule)?;
    let mut exit_levels = backend.zeroed(strip_entries.len())?;
    backend.run(
        strip_entries.len(),
        strip_exits::Step {
            width,
            swap_count,
            swaps,
            levels,
            strip_entries: &mut strip_entries,
            exit_levels: &mut exit_levels,
        },
    )?;
    Ok((strip_entries, exit_levels))
}
