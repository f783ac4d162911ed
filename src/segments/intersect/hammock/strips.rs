//! The second structure, for segments with many crossings (§5.2): a segment tree over each hammock, whose nodes are
//! strips of its slab. A strip lists its movers, which are the covers that cross each other within it.

use super::build::Hammocks;
use super::dominance::report;
use crate::backend::Buffer;
use crate::cascade::sort::merge_sorted;
use crate::error::{Result, within_limit};
use crate::kernels::segments::intersect::hammock::levels::Walker;
use crate::kernels::segments::intersect::hammock::{
    enter_strips, strip_exits, strip_pairs, strip_queries,
};
use crate::kernels::segments::segment::CROSS;
use crate::kernels::segments::segment_tree::endpoint::SLAB_LEN;
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::primitives::scan::count_then_emit;
use crate::segments::intersect::collector::{PAIRS, Tally};

/// They take 1.75 GiB.
const QUERIES: (u32, &str) = (1 << 26, "queries of the trees over the hammocks");
const MOVERS: (u32, &str) = (1 << 26, "entries in the trees over the hammocks");

/// Finds all that the walkers cross, from the first of their positions to the last.
pub(super) fn search(
    hammocks: &Hammocks,
    walkers: &Buffer<Walker>,
    tally: &mut Tally,
) -> Result<()> {
    let (backend, hammock, walker_count) =
        (&hammocks.sweep.backend, hammocks.bind(), walkers.len());
    if walker_count == 0 {
        return Ok(());
    }
    let (movers, exits) = &movers(hammocks)?;
    let heights = (hammock.slabs.width * SLAB_LEN).ilog2();
    let window_count =
        within_limit(4 * heights as usize * walker_count as usize, QUERIES.0, QUERIES.1)?;
    let (mut runs, mut windows) =
        (backend.zeroed(window_count / 2)?, backend.zeroed(window_count)?);
    let step = strip_queries::Step {
        hammock,
        walker_count,
        mover_count: movers.len(),
        walkers,
        movers,
        runs: &mut runs,
        windows: &mut windows,
    };
    backend.run(window_count / 2, step)?;
    hammocks.sift(CROSS, runs, tally)?;

    let answers = &report(backend, exits, windows, PAIRS)?;
    let mut pairs = backend.zeroed(answers.len())?;
    backend.run(answers.len(), strip_pairs::Step { answers, movers, pairs: &mut pairs })?;
    tally.add_pairs(pairs)
}

/// Each strip's movers from bottom to top at its left wall, and their levels at the right one.
fn movers(hammocks: &Hammocks) -> Result<(Buffer<WideKeyed>, Buffer<u32>)> {
    let Hammocks { sweep, swaps, levels, .. } = hammocks;
    let (backend, width, swap_count) = (&sweep.backend, sweep.slabs().width, swaps.len());
    let movers = count_then_emit(backend, swap_count, MOVERS, |append_buffer| {
        backend.run(swap_count, enter_strips::Step { width, swaps, levels, append_buffer })
    })?;
    let mut movers = merge_sorted(backend, Natural::new(), movers, sweep.schedule)?;
    let mut exits = backend.zeroed(movers.len())?;
    backend.run(
        movers.len(),
        strip_exits::Step {
            width,
            swap_count,
            swaps,
            levels,
            movers: &mut movers,
            exits: &mut exits,
        },
    )?;
    Ok((movers, exits))
}
