//! How many points each polygon is given.

use super::query::{Points, Wanted, Window, check_answered, chunk_ranges};
use super::structure::Structure;
use super::waiting::{download, read};
use crate::backend::BackendKind;
use crate::error::{Result, within_limit};
use crate::geometry::location::Location;
use crate::kernels::locate::{count_points, key_by_polygon};
use crate::primitives::sort::{runs, sorted};

pub(super) async fn count(
    structure: &dyn Structure,
    points: &dyn Points,
    polygons: u32,
) -> Result<Vec<u32>> {
    within_limit(points.len(), u32::MAX, "points to count")?;
    match structure.backend().kind() {
        BackendKind::Gpu => count_by_atomics(structure, points, polygons).await,
        BackendKind::Cpu => count_on_rayon(structure, points, polygons),
        BackendKind::Pram => count_by_sorting(structure, points, polygons),
    }
}

async fn count_by_atomics(
    structure: &dyn Structure,
    points: &dyn Points,
    polygons: u32,
) -> Result<Vec<u32>> {
    let backend = structure.backend();
    let mut counts = backend.zeroed(polygons)?;
    for range in chunk_ranges(backend, points.len()) {
        let mut chunk = structure.answered(points, range, Wanted::Lowest)?;
        let (len, queries) = (chunk.batch.len, chunk.bind());
        backend.run(len, count_points::Step { queries, counts_start: 0, counts: &mut counts })?;
        // This read also keeps the uploads from running ahead of the device.
        check_answered(&read(backend, &chunk.found, len - 1..len).await?)?;
    }
    download(backend, counts).await
}

/// One thread adds faster than several that share atomic counters.
fn count_on_rayon(
    structure: &dyn Structure,
    points: &dyn Points,
    polygons: u32,
) -> Result<Vec<u32>> {
    let (mut counts, mut found) = (vec![0; polygons as usize], Vec::new());
    for range in chunk_ranges(structure.backend(), points.len()) {
        found.resize(range.len(), 0);
        structure.search(&Window(points, range), Wanted::Lowest, &mut found)?;
        let found = bytemuck::cast_slice::<_, Location>(&found);
        found.iter().filter_map(|it| it.polygon()).for_each(|polygon| counts[polygon] += 1);
    }
    Ok(counts)
}

/// A CREW PRAM has no atomic addition. So it sorts the points by polygon, and measures the runs.
fn count_by_sorting(
    structure: &dyn Structure,
    points: &dyn Points,
    polygons: u32,
) -> Result<Vec<u32>> {
    let (backend, mut counts) = (structure.backend(), vec![0; polygons as usize]);
    for range in chunk_ranges(backend, points.len()) {
        let mut chunk = structure.answered(points, range, Wanted::Lowest)?;
        let (len, queries) = (chunk.batch.len, chunk.bind());
        let mut pairs = backend.zeroed(len)?;
        backend.run(len, key_by_polygon::Step { queries, none: polygons, pairs: &mut pairs })?;
        let starts = runs(backend, &sorted(backend, pairs, polygons)?, polygons + 1)?.starts;
        let starts = backend.read(&starts, 0..polygons + 1)?;
        counts.iter_mut().zip(starts.windows(2)).for_each(|(count, run)| *count += run[1] - run[0]);
    }
    Ok(counts)
}
