//! Polygons of several parts. Where parts overlap, even and odd is not the rule between them.

use foldhash::HashSet;
use rayon::prelude::*;

use super::cutting::cut_and_fill;
use super::mountains::Group;
use super::{Outline, Patch, Rule, edges_of};
use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::Polygon;
use crate::geometry::orientation::orient;
use crate::kernels::segments::segment::NONE;

/// Whether the parts of a polygon, whose edges meet only at their ends, may overlap. They do not if
/// each gap that is inside by even and odd lies between two edges of one part. Every gap begins at a
/// vertex, among its shadows and the edges that leave it rightward.
pub(super) fn overlap(polygon: Polygon, group: &Group) -> bool {
    if polygon.parts().len() < 2 {
        return false;
    }
    let mut part_of = Vec::with_capacity(group.ends.len());
    (0_u32..)
        .zip(polygon.parts())
        .for_each(|(number, part)| part_of.extend(edges_of(part).map(|_| number)));
    // The edges that leave each vertex, as linked lists.
    let (mut first, mut next) =
        (vec![NONE; group.event_points.len()], vec![NONE; group.ends.len()]);
    for (edge, &[a, b]) in group.ends.iter().enumerate().rev() {
        next[edge] = std::mem::replace(
            &mut first[(a.min(b) - group.first_event_point) as usize],
            edge as u32,
        );
    }

    let far_end = |edge: u32| {
        let [a, b] = group.ends[edge as usize];
        group.event_points[(a.max(b) - group.first_event_point) as usize]
    };
    let mut walls = Vec::new();
    group.event_points.iter().zip(group.shadows).zip(first).any(
        |((&event_point, shadow), first)| {
            let [below, above] = [0, 1].map(|side| {
                (shadow.weights[side] % 2 == 1).then(|| shadow.nearest[side] / 2 - group.first_edge)
            });
            let listed = |edge: u32| (edge != NONE).then_some(edge);
            walls.clear();
            walls.extend(std::iter::successors(listed(first), |&edge| listed(next[edge as usize])));
            if walls.iter().any(|&edge| part_of[edge as usize] != part_of[first as usize]) {
                walls.sort_by(|&a, &b| 0.cmp(&orient(event_point, far_end(a), far_end(b))));
            }
            let mut parts =
                below.iter().chain(&walls).chain(&above).map(|&edge| part_of[edge as usize]);
            std::iter::from_fn(|| parts.next().zip(parts.next()))
                .any(|(floor, ceiling)| floor != ceiling)
        },
    )
}

/// Fills each part on its own, which shows the inner side of its edges, and then all that any of them
/// winds around.
pub(super) fn fill_apart(backend: &Backend, polygons: &[Polygon]) -> Result<Vec<Patch>> {
    let parts = polygons.iter().flat_map(|polygon| polygon.parts());
    let mut parts =
        cut_and_fill(backend, parts.map(|part| edges_of(part).collect()).collect(), Rule::EvenOdd)?
            .into_iter();
    let by_polygon: Vec<Vec<Patch>> =
        polygons.iter().map(|it| parts.by_ref().take(it.parts().len()).collect()).collect();

    let several = by_polygon.par_iter().filter(|parts| parts.len() != 1);
    let rims = several.map(|parts| parts.iter().flat_map(Patch::rim).collect());
    let mut unions = cut_and_fill(backend, rims.collect(), Rule::NonZero)?.into_iter();
    Ok(by_polygon
        .into_iter()
        .filter_map(|mut parts| if parts.len() == 1 { parts.pop() } else { unions.next() })
        .collect())
}

impl Patch {
    /// The edges that have a triangle on their left only.
    fn rim(&self) -> Outline {
        let sides = || self.triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let all: HashSet<[u32; 2]> = sides().collect();
        let rim = sides().filter(|&[from, to]| !all.contains(&[to, from]));
        rim.map(|ends| ends.map(|vertex| self.vertices[vertex as usize])).collect()
    }
}
