//! Triangulates outlines whose edges meet only at their endpoints, and chooses between the two ways
//! to do so: the parallel steps of [`mountains`], and the sweep of [`super::tuned`].

use rayon::prelude::*;

use super::mountains;
use super::outline::{Outline, OutlineShadows, Patch, Rule};
use super::tuned::SweptOutline;
use crate::backend::{Backend, BackendKind};
use crate::error::{Result, within_limit};
use crate::segments::lines::MAX_SEGMENTS;

/// The parallel steps take about this many times the work of a sweep.
const SWEEP_GAIN: usize = 4;

/// The triangles of each outline. It gives `None` for an outline whose edges meet anywhere but at
/// their endpoints, and for one that `is_refused`, which gets the outline's index and its shadows.
///
/// On rayon, an outline is swept unless it is so large that one thread would take longer over it
/// than all threads would take over the parallel steps. Those steps serve the rest, and any outline
/// on which the sweep gave up.
pub(super) fn fill(
    backend: &Backend,
    outlines: &[Outline],
    rule: Rule,
    is_refused: &(dyn Fn(usize, &OutlineShadows) -> bool + Sync),
) -> Result<Vec<Option<Patch>>> {
    if backend.kind() != BackendKind::Cpu {
        return mountains::fill(backend, outlines, rule, is_refused);
    }
    let edge_count = within_limit(outlines.iter().map(Vec::len).sum(), MAX_SEGMENTS, "edges")?;
    let longest = SWEEP_GAIN * edge_count as usize / rayon::current_num_threads();
    let by_sweep = |(number, outline): (usize, &Outline)| {
        let swept = (outline.len() <= longest).then(|| SweptOutline::new(outline))??;
        let triangles = (!is_refused(number, &swept.shadows())).then(|| swept.triangles(rule));
        Some(triangles.map(|triangles| Patch { vertices: swept.event_points, triangles }))
    };
    let mut swept = Vec::new();
    outlines
        .par_iter()
        .with_max_len(outlines.len() / 256 + 1)
        .enumerate()
        .map(by_sweep)
        .collect_into_vec(&mut swept);

    let numbers = Vec::from_iter((0..swept.len()).filter(|&number| swept[number].is_none()));
    let rest = Vec::from_iter(numbers.iter().map(|&number| outlines[number].clone()));
    let mut rest =
        mountains::fill(backend, &rest, rule, &|i, found| is_refused(numbers[i], found))?
            .into_iter();
    Ok(swept.into_iter().filter_map(|patch| patch.or_else(|| rest.next())).collect())
}
