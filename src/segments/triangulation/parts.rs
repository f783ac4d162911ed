//! Polygons of several parts.
//!
//! A polygon is the union of its parts. If those do not overlap, the even-odd rule over all its
//! edges gives that union. If they do, that rule would leave a hole where two overlap, so the parts
//! are filled separately and then united.

use super::cutting::cut_and_fill;
use super::outline::{OutlineShadows, Patch, Rule, edges_of};
use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::Polygon;
use crate::geometry::orientation::orient;
use crate::kernels::segments::segment::NONE;
use crate::parallel;

/// Whether the parts of a polygon may overlap, given that its edges meet only at their endpoints.
///
/// Take the spaces between edges that are neighbours on a sweep line. The parts do not overlap if
/// each space that is inside by the even-odd rule lies between two edges of one part. Every space
/// begins at a vertex. So it is enough to check, at each vertex, the edge below it, the edges that
/// leave it to the right, and the edge above it.
pub(super) fn overlap(polygon: Polygon, found: &OutlineShadows) -> bool {
    if polygon.parts().len() < 2 {
        return false;
    }
    let mut part_of = Vec::with_capacity(found.ends.len());
    (0_u32..)
        .zip(polygon.parts())
        .for_each(|(number, part)| part_of.extend(edges_of(part).map(|_| number)));
    // The edges that leave each vertex to the right, as linked lists.
    let (mut first, mut next) =
        (vec![NONE; found.event_points.len()], vec![NONE; found.ends.len()]);
    for (edge, &[a, b]) in found.ends.iter().enumerate().rev() {
        next[edge] = std::mem::replace(
            &mut first[(a.min(b) - found.first_event_point) as usize],
            edge as u32,
        );
    }

    let far_end = |edge: u32| {
        let [a, b] = found.ends[edge as usize];
        found.event_points[(a.max(b) - found.first_event_point) as usize]
    };
    let mut leaving = Vec::new();
    found.event_points.iter().zip(found.shadows).zip(first).any(
        |((&event_point, shadow), first)| {
            let [below, above] = [0, 1].map(|side| {
                (shadow.weights[side] % 2 == 1).then(|| shadow.nearest[side] / 2 - found.first_edge)
            });
            let listed = |edge: u32| (edge != NONE).then_some(edge);
            leaving.clear();
            leaving
                .extend(std::iter::successors(listed(first), |&edge| listed(next[edge as usize])));
            if leaving.iter().any(|&edge| part_of[edge as usize] != part_of[first as usize]) {
                leaving.sort_by(|&a, &b| 0.cmp(&orient(event_point, far_end(a), far_end(b))));
            }
            // From bottom to top, each pair of these edges bounds a space that is inside.
            let mut parts =
                below.iter().chain(&leaving).chain(&above).map(|&edge| part_of[edge as usize]);
            std::iter::from_fn(|| parts.next().zip(parts.next()))
                .any(|(lower, upper)| lower != upper)
        },
    )
}

/// Triangulates any polygons. It first fills each part on its own. The boundary of those triangles
/// winds once around the part's inside, so filling all a polygon's boundaries by the non-zero rule
/// gives the union of its parts.
pub(super) fn fill_apart(backend: &Backend, polygons: &[Polygon]) -> Result<Vec<Patch>> {
    let parts = polygons.iter().flat_map(|polygon| polygon.parts());
    let mut parts =
        cut_and_fill(backend, parts.map(|part| edges_of(part).collect()).collect(), Rule::EvenOdd)?
            .into_iter();
    let by_polygon: Vec<Vec<Patch>> =
        polygons.iter().map(|it| parts.by_ref().take(it.parts().len()).collect()).collect();

    let boundaries = parallel::flat_map(by_polygon.len(), |polygon| {
        let parts = &by_polygon[polygon];
        (parts.len() != 1).then(|| parts.iter().flat_map(Patch::boundary).collect())
    });
    let mut unions = cut_and_fill(backend, boundaries, Rule::NonZero)?.into_iter();
    Ok(by_polygon
        .into_iter()
        .filter_map(|mut parts| if parts.len() == 1 { parts.pop() } else { unions.next() })
        .collect())
}
