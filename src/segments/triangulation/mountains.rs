//! Triangulates outlines whose edges meet only at their endpoints.
//!
//! A diagonal across each trapezoid, between the two vertices on its walls, leaves monotone pieces
//! that each have one edge for a whole side (Reif and Sen, *Optimal Randomized Parallel Algorithms for
//! Computational Geometry I*, §4.1). A piece's other side is the vertices whose shadows fall on that
//! edge. So the pieces need no linked lists: they come from sorting the vertices by their shadows.

use rayon::prelude::*;

use super::{Outline, Patch, Rule, lines_of};
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::Xy;
use crate::kernels::segments::segment::OVERLAP;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::triangulation::make_triangles::Triangle;
use crate::kernels::segments::triangulation::mountain::Mountains;
use crate::kernels::segments::triangulation::{enter_members, find_lowest, make_triangles};
use crate::primitives::arrange::Selection;
use crate::primitives::sort::{runs, sorted};
use crate::segments::segment_tree::SegmentTree;
use crate::segments::segment_tree::shadows::ShadowIndex;

/// What is known of one outline. Event points and edges have their numbers among those of all the outlines.
pub(super) struct Group<'a> {
    pub(super) first_event_point: u32,
    pub(super) first_edge: u32,
    pub(super) event_points: &'a [Xy],
    pub(super) shadows: &'a [Shadow],
    /// The event points of each edge.
    pub(super) ends: &'a [[u32; 2]],
}

/// The triangles of each outline, or `None` if its edges meet elsewhere too, or it `is_refused`.
pub(super) fn fill(
    backend: &Backend,
    outlines: &[Outline],
    rule: Rule,
    is_refused: impl Fn(usize, &Group) -> bool + Sync,
) -> Result<Vec<Option<Patch>>> {
    let (lines, edge_starts) = lines_of(outlines)?;
    let (covers, shadows) =
        ShadowIndex::with_shadows(backend, lines.upload(backend)?, Default::default())?;
    let mut is_clean = vec![true; outlines.len()];
    for pair in backend.download(covers.witnesses(&shadows, OVERLAP)?)? {
        is_clean[edge_starts.partition_point(|&start| start <= pair.low as usize) - 1] = false;
    }
    let triangles = backend.download(triangles(&covers.tree, &shadows, rule)?)?;
    let (event_points, event_point_of) = (
        backend.download(covers.tree.event_points)?,
        backend.download(covers.tree.event_point_of)?,
    );

    let shadows = backend.download(shadows)?;

    let patch = |number: usize| {
        let [first, end] = [number, number + 1].map(|it| {
            event_points.partition_point(|event_point| (event_point.group as usize) < it)
        });
        let vertices =
            Vec::from_iter(event_points[first..end].iter().map(|event_point| event_point.at));
        let group = Group {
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
        (is_clean[number] && !is_refused(number, &group))
            .then(|| Patch { vertices, triangles: triangles[from..to].iter().map(local).collect() })
    };
    Ok((0..outlines.len()).into_par_iter().map(patch).collect())
}

/// They are in the order of their mountains' bases, and so of their groups.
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
    let valleys = &mut backend.zeroed(width)?;
    for height in 1..=width.ilog2() {
        let mountains =
            Mountains { member_count, width, event_points, event_point_of, members, valleys };
        backend.run(
            member_count >> height,
            find_lowest::Step { mountains, first_node: width >> height },
        )?;
    }
    let (starts, mut triangles) =
        (&runs(backend, members, event_point_of.len())?.starts, backend.zeroed(member_count)?);
    let mountains =
        Mountains { member_count, width, event_points, event_point_of, members, valleys };
    backend
        .run(member_count, make_triangles::Step { mountains, starts, triangles: &mut triangles })?;
    Ok(triangles)
}
