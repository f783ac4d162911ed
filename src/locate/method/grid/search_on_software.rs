//! The form of a search behind a grid that is tuned for software adapters.
//!
//! Those run the whole of a shader for every few lanes, even if none of them has anything to do. So the grid goes
//! first on its own, and the host gathers the few points that it leaves into a second batch, for the tree.

use super::Grid;
use crate::error::Result;
use crate::geometry::{Point, Xy, widen};
use crate::kernels::locate::method::grid::search_packed;
use crate::kernels::locate::method::grid::search_packed::PACK_LEN;
use crate::locate::batch::{Chunk, Wanted, bytes_of};
use crate::locate::index::Index;

/// The answers that are searched at once for a zero.
const BLOCK_LEN: usize = 64;

pub(crate) fn search(
    index: &Index,
    grid: &Grid,
    points: &[impl Point],
    wanted: Wanted,
) -> Result<Vec<u32>> {
    let backend = &index.backend;
    let chunks = points.chunks(index.chunk_len()).map(|points| {
        let batch = wanted.batch_of::<f64>(points.len());
        let points = backend.upload_bytes::<16>(points.iter().map(|it| bytes_of(&widen(it))))?;
        let packed = &points.viewed_as::<Xy>().mirrored(backend)?;
        let mut chunk = Chunk { batch, points, found: backend.zeroed(batch.len)? };
        let step = search_packed::Step { grid: grid.bind(), queries: chunk.bind(index), packed };
        backend.run(batch.len.div_ceil(PACK_LEN), step).map(|()| chunk)
    });
    let mut found = index.answers_of(chunks, points.len())?;

    let blocks = found.chunks_mut(BLOCK_LEN).zip(points.chunks(BLOCK_LEN));
    let places = blocks
        .filter(|(found, _)| found.contains(&0))
        .flat_map(|(found, points)| found.iter_mut().zip(points));
    let (gaps, left): (Vec<_>, Vec<_>) = places.filter(|(word, _)| **word == 0).unzip();
    gaps.into_iter().zip(index.search_by_steps(&left, wanted)?).for_each(|(gap, word)| *gap = word);
    Ok(found)
}
