//! The search of the grid that is tuned for software adapters.
//!
//! Such an adapter runs all of a shader for every few lanes, even code that none of them needs. So the
//! first shader has no exact tests. The host gathers the very few points that it leaves in doubt, and
//! sends them through the whole search as a second batch.

use std::ops::Range;

use super::{DESCENT_ITERATIONS, Grid, LOOP_BUDGET};
use crate::error::Result;
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::search_packed::Step;
use crate::locate::query::{Chunk, Points, Steps, Wanted, gathered};
use crate::locate::structure::{collect_chunks, search_in_chunks};
use crate::locate::waiting::blocking;

/// The answers that are searched at once for a zero.
const BLOCK_LEN: usize = 64;

pub(super) fn search(
    grid: &Grid,
    points: &dyn Points,
    wanted: Wanted,
    found: &mut [u32],
) -> Result<()> {
    blocking(collect_chunks(&grid.backend, &|range| filtered(grid, points, range, wanted), found))?;

    // A search that does not stop early compiles to vector instructions.
    let has_zero = |block: &[u32]| block.iter().fold(false, |any, &word| any | (word == 0));
    let blocks = (0..).step_by(BLOCK_LEN).zip(found.chunks(BLOCK_LEN)).filter(|it| has_zero(it.1));
    let words = blocks.flat_map(|(first, block)| (first..).zip(block));
    let in_doubt: Vec<usize> = words.filter(|&(_, &word)| word == 0).map(|(i, _)| i).collect();
    let mut settled = vec![0; in_doubt.len()];
    search_in_chunks(grid, &gathered(points, &in_doubt).as_slice(), wanted, &mut settled)?;
    in_doubt.into_iter().zip(settled).for_each(|(i, word)| found[i] = word);
    Ok(())
}

/// A chunk in which the points that need the exact tests have the word 0.
fn filtered(
    grid: &Grid,
    points: &dyn Points,
    range: Range<usize>,
    wanted: Wanted,
) -> Result<Chunk> {
    let backend = &grid.backend;
    let mut chunk = Chunk::new(backend, (points, range), true, wanted)?;
    // A whole point comes from a texture as quickly as one word from a buffer.
    let packed = &chunk.points.viewed_as::<Xy>().mirrored(backend)?;
    let points_each = (LOOP_BUDGET / (DESCENT_ITERATIONS + grid.cells.longest_leaf)).min(32);
    let invocations = chunk.batch.len.div_ceil(points_each);
    backend.run(
        invocations,
        Step { tables: grid.tables(), queries: chunk.bind(), points_each, packed },
    )?;
    grid.answer_crowded(&mut Steps::Run(backend), &mut chunk).map(|()| chunk)
}
