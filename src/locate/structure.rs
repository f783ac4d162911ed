//! The interface that all methods of point location share.

use std::ops::Range;

use futures::future::LocalBoxFuture;

use super::all_locations::AllLocations;
use super::query::{Chunk, Points, Steps, Wanted, check_answered, chunk_ranges};
use super::waiting::blocking;
use crate::backend::{Backend, BackendKind, Buffer};
use crate::error::Result;
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::tables::Tables;
use crate::segments::plane_sweep_tree::SweepTree;

/// The result of [`Structure::list`], which may have to read from a GPU.
pub(crate) type Listing<'a> = LocalBoxFuture<'a, Result<AllLocations>>;

/// A search structure over a map, on one backend.
///
/// A method must say how it answers a chunk in steps. The provided functions build the rest on that,
/// and a method replaces them where it has a quicker way.
pub(crate) trait Structure: Send + Sync {
    fn backend(&self) -> &Backend;

    /// Takes the steps that leave a word for each point in `chunk.found`.
    fn answer(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()>;

    /// Lists all the polygons of points whose `words` were found for [`Wanted::All`]. A point that
    /// may be in more than `max_depth` is only marked.
    fn list<'a>(&'a self, points: &'a dyn Points, words: Vec<u32>, max_depth: usize)
    -> Listing<'a>;

    /// The same structure on `backend`. This one must be on rayon.
    fn copied_to(&self, backend: &Backend) -> Result<Box<dyn Structure>>;

    /// The memory that it holds, on the host and the device together.
    fn bytes(&self) -> usize;

    /// What a caller's shader can search. By default, nothing.
    fn shader_tables(&self) -> ShaderTables<'_> {
        ShaderTables::default()
    }

    /// Uploads some of the points, and leaves their answers beside them.
    fn answered(&self, points: &dyn Points, range: Range<usize>, wanted: Wanted) -> Result<Chunk> {
        answered_in_steps(self, points, range, wanted)
    }

    /// Writes a word for each point to `found`.
    fn search(&self, points: &dyn Points, wanted: Wanted, found: &mut [u32]) -> Result<()> {
        search_in_chunks(self, points, wanted, found)
    }

    /// The `Location` word of one point.
    fn search_one(&self, point: Xy) -> Result<u32> {
        search_alone(self, point)
    }
}

/// A grid, a plane-sweep tree with the answer for each of its labels, or both.
#[derive(Default)]
pub(crate) struct ShaderTables<'a> {
    pub(super) grid: Option<Tables<'a>>,
    pub(super) tree: Option<(&'a SweepTree, &'a Buffer<u32>)>,
}

/// The provided [`Structure::answered`].
pub(super) fn answered_in_steps(
    structure: &(impl Structure + ?Sized),
    points: &dyn Points,
    range: Range<usize>,
    wanted: Wanted,
) -> Result<Chunk> {
    let backend = structure.backend();
    let mut chunk = Chunk::new(backend, (points, range), points.is_wide(), wanted)?;
    chunk.points = chunk.points.mirrored(backend)?;
    structure.answer(&mut Steps::Run(backend), &mut chunk).map(|()| chunk)
}

/// The provided [`Structure::search`].
pub(super) fn search_in_chunks(
    structure: &(impl Structure + ?Sized),
    points: &dyn Points,
    wanted: Wanted,
    found: &mut [u32],
) -> Result<()> {
    let answered = |range| structure.answered(points, range, wanted);
    blocking(collect_chunks(structure.backend(), &answered, found))?;
    check_answered(found)
}

/// The async form of [`Structure::search`], which returns the words.
pub(super) async fn search_async(
    structure: &dyn Structure,
    points: &dyn Points,
    wanted: Wanted,
) -> Result<Vec<u32>> {
    let (backend, mut found) = (structure.backend(), vec![0; points.len()]);
    let answered = |range| structure.answered(points, range, wanted);
    match backend.kind() {
        BackendKind::Gpu => collect_chunks(backend, &answered, &mut found)
            .await
            .and_then(|()| check_answered(&found))?,
        _ => structure.search(points, wanted, &mut found)?,
    }
    Ok(found)
}

/// Fills `found` a chunk at a time. A GPU works on one chunk while the host fetches the one before and
/// uploads the next.
pub(super) async fn collect_chunks(
    backend: &Backend,
    answered: &dyn Fn(Range<usize>) -> Result<Chunk>,
    found: &mut [u32],
) -> Result<()> {
    let mut underway = None;
    for range in chunk_ranges(backend, found.len()).map(Some).chain([None]) {
        let started = range.map(|range| {
            let chunk = answered(range.clone())?;
            backend.start_download(&chunk.found, chunk.batch.len).map(|it| (it, range))
        });
        if let Some((download, range)) = std::mem::replace(&mut underway, started.transpose()?) {
            download.arrived().await?.copy_to(&mut found[range])?;
        }
    }
    Ok(())
}

/// The provided [`Structure::search_one`].
pub(super) fn search_alone(structure: &(impl Structure + ?Sized), point: Xy) -> Result<u32> {
    let mut found = [0];
    structure.search(&[point].as_slice(), Wanted::Lowest, &mut found).map(|()| found[0])
}
