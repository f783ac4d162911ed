//! Triangulates outlines whose edges meet only at their endpoints, in O(log n) time and O(n log² n)
//! work.
//!
//! In the trapezoidal decomposition, draw a diagonal across each trapezoid between the vertices on
//! its two walls. That leaves monotone mountains: monotone polygons in which one whole side is a
//! single edge, the base. Reif and Sen call them one-sided monotone polygons (*Optimal Randomized
//! Parallel Algorithms for Computational Geometry I*, §4.1).
//!
//! The other side of a mountain is made of the vertices that have the base as their nearest edge
//! below, or above. So unlike the paper, this needs no linked lists: sorting the vertices by that
//! edge lists the mountains. Each vertex of a mountain then finds its own triangle.

use super::outline::{Outline, OutlineShadows, Patch, Rule, lines_of};
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::segments::segment::OVERLAP;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::triangulation::make_triangles::Triangle;
use crate::kernels::segments::triangulation::mountain::Mountains;
use crate::kernels::segments::triangulation::{enter_members, find_lowest, make_triangles};
use crate::parallel;
use crate::primitives::arrange::Selection;
use crate::primitives::sort::{runs, sorted};
use crate::segments::segment_tree::SegmentTree;
use crate::segments::segment_tree::shadows::ShadowIndex;

/// The triangles of each outline. It gives `None` for an outline whose edges meet anywhere but at
/// their endpoints, and for one that `is_refused`.
pub(super) fn fill(
    backend: &Backend,
    outlines: &[Outline],
    rule: Rule,
    is_refused: &(dyn Fn(usize, &OutlineShadows) -> bool + Sync),
) -> Result<Vec<Option<Patch>>> {
    let (lines, edge_starts) = lines_of(outlines)?;
    let (index, shadows) =
        ShadowIndex::with_shadows(backend, lines.upload(backend)?, Default::default())?;
    let mut is_clean = vec![true; outlines.len()];
    for pair in backend.download(index.witnesses(&shadows, OVERLAP)?)? {
        is_clean[edge_starts.partition_point(|&start| start <= pair.low as usize) - 1] = false;
    }
    let triangles = backend.download(triangles(&index.tree, &shadows, rule)?)?;
    let (event_points, event_point_of) =
        (backend.download(index.tree.event_points)?, backend.download(index.tree.event_point_of)?);

    let shadows = backend.download(shadows)?;

    let patch = |number: usize| {
        let [first, end] = [number, number + 1].map(|it| {
            event_points.partition_point(|event_point| (event_point.group as usize) < it)
        });
        let vertices =
            Vec::from_iter(event_points[first..end].iter().map(|event_point| event_point.at));
        let found = OutlineShadows {
            first_event_point: first as u32,
            first_edge: edge_starts[number] as u32,
            event_points: &vertices,
            shadows: &shadows[first..end],
            ends: &event_point_of.as_chunks().0[edge_starts[number]..edge_starts[number + 1]],
        };
        let [from, to] =
            [first, end].map(|it| triangles.partition_point(|triangle| (triangle.c as usize) < it));
        let local = |&Triangle { a, b, c }: &Triangle| {
            [a, b, c].map(|event_point| event_point - first as u32)
        };
        (is_clean[number] && !is_refused(number, &found))
            .then(|| Patch { vertices, triangles: triangles[from..to].iter().map(local).collect() })
    };
    Ok(parallel::map(outlines.len(), patch))
}

/// The triangles of all the outlines. They come in the order of their mountains' bases, so those of
/// one outline are together.
fn triangles(tree: &SegmentTree, shadows: &Buffer<Shadow>, rule: Rule) -> Result<Buffer<Triangle>> {
    let SegmentTree { backend, event_points, event_point_of, .. } = tree;
    let inside_bits = rule.inside_bits();
    let (members, mut flags) =
        (&mut backend.zeroed(2 * event_points.len())?, backend.zeroed(2 * event_points.len())?);
    backend.run(
        event_points.len(),
        enter_members::Step { inside_bits, shadows, members, flags: &mut flags },
    )?;
    let members = &sorted(
        backend,
        Selection::new(backend, flags)?.take(backend, members, 0, 0)?,
        event_point_of.len(),
    )?;

    let (member_count, width) = (members.len(), members.len().next_power_of_two());
    let lowest = &mut backend.zeroed(width)?;
    for height in 1..=width.ilog2() {
        let mountains =
            Mountains { member_count, width, event_points, event_point_of, members, lowest };
        backend.run(
            member_count >> height,
            find_lowest::Step { mountains, first_node: width >> height },
        )?;
    }
    let (starts, mut triangles) =
        (&runs(backend, members, event_point_of.len())?.starts, backend.zeroed(member_count)?);
    let mountains =
        Mountains { member_count, width, event_points, event_point_of, members, lowest };
    backend
        .run(member_count, make_triangles::Step { mountains, starts, triangles: &mut triangles })?;
    Ok(triangles)
}
