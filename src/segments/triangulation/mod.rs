//! Triangulation of all the polygons of a map at once.
//!
//! The input is any map, and the output is triangles that cover the inside of each polygon once.
//! Most polygons have edges that meet only at their endpoints. [`mod@fill`] triangulates those
//! directly, in O(log n) time and O(n log² n) work, and reports the others.
//!
//! Each of the others is handled by [`parts`], one part at a time. There [`cutting`] cuts the edges
//! where they meet, with the help of [`snapping`] if rounding keeps making new crossings, until
//! they too can be filled.

pub(super) mod cutting;
mod fill;
mod mountains;
mod outline;
mod parts;
mod snapping;
mod tuned;

use std::ops::Range;

use rayon::prelude::*;

use crate::backend::Backend;
use crate::error::{Result, within_limit};
use crate::geometry::float::sweep_key;
use crate::geometry::{Map, Polygon, Xy, is_finite, plain};
use crate::parallel;
use fill::fill;
pub(crate) use outline::Patch;
use outline::{Outline, Rule, edges_of};

/// An indexed mesh of the polygons of a map, from [`triangulate`].
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Triangulation {
    vertices: Vec<Xy>,
    triangles: Vec<[u32; 3]>,
    by_polygon: Vec<Range<usize>>,
}

impl Triangulation {
    /// The vertices of each polygon in turn. Those of one polygon are distinct.
    pub fn vertices(&self) -> &[[f64; 2]] {
        &self.vertices
    }

    /// The triangles of each polygon in turn. Each is three indexes into [`Self::vertices`],
    /// counterclockwise.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// For each polygon of the map, its part of [`Self::triangles`].
    pub fn polygons(&self) -> impl ExactSizeIterator<Item = &[[u32; 3]]> {
        self.by_polygon.iter().map(|range| &self.triangles[range.clone()])
    }
}

/// Cuts each polygon into triangles that do not overlap, and that cover what
/// [`Locator`](crate::Locator) counts as inside it. Every triangle has a positive area.
///
/// Any polygon is accepted. One whose edges do not cross gains no vertex, and is covered exactly.
/// Where edges do cross, a vertex is added at the nearest floats. An edge that passes within a
/// rounding error of a vertex may then be bent through it.
///
/// Without crossings, it takes O(log n) time and O(n log² n) work.
///
/// ```
/// use geocascade::{Backend, Map, segments::triangulate};
///
/// let square = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]];
/// let bow_tie = [[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]];
/// let mesh = triangulate(&Backend::cpu(), &Map::from_rings([square, bow_tie])?)?;
/// assert!(mesh.polygons().all(|triangles| triangles.len() == 2));
/// assert_eq!(mesh.vertices().len(), 4 + 5);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::TooLarge`](crate::Error::TooLarge) for a map past the limits, and
/// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
pub fn triangulate(backend: &Backend, map: &Map) -> Result<Triangulation> {
    let polygons: Vec<Polygon> = map.polygons().collect();
    let outlines: Vec<Outline> =
        parallel::map(polygons.len(), |i| polygons[i].parts().flat_map(edges_of).collect());
    let patches = backend.attempt(|backend| {
        let patches = fill(backend, &outlines, Rule::EvenOdd, &|polygon, found| {
            parts::overlap(polygons[polygon], found)
        })?;
        let unfilled = polygons.iter().zip(&patches).filter(|(_, patch)| patch.is_none());
        let mut refilled =
            parts::fill_apart(backend, &unfilled.map(|(&polygon, _)| polygon).collect::<Vec<_>>())?
                .into_iter();
        Ok(patches
            .into_iter()
            .filter_map(|patch| patch.or_else(|| refilled.next()))
            .collect::<Vec<_>>())
    })?;

    let mut mesh = Triangulation::default();
    mesh.vertices.reserve_exact(patches.iter().map(|patch| patch.vertices.len()).sum());
    mesh.triangles.reserve_exact(patches.iter().map(|patch| patch.triangles.len()).sum());
    for Patch { vertices, triangles } in patches {
        let (base, first) =
            (within_limit(mesh.vertices.len(), u32::MAX / 2, "vertices")?, mesh.triangles.len());
        mesh.vertices.extend(vertices);
        mesh.triangles
            .extend(triangles.iter().map(|triangle| triangle.map(|vertex| base + vertex)));
        mesh.by_polygon.push(first..mesh.triangles.len());
    }
    Ok(mesh)
}

/// Triangulates a box that is just larger than the given edges, so that each edge is made of sides
/// of triangles. A zero-length edge becomes a vertex. The vertices come in sweep order. It gives
/// `None` if the edges reach the largest floats, where there is no room for a box.
pub(crate) fn triangulate_frame(
    backend: &Backend,
    edges: impl Iterator<Item = [Xy; 2]>,
) -> Result<Option<Patch>> {
    let mut outline: Outline = edges.map(|ends| ends.each_ref().map(plain)).collect();
    outline.iter_mut().filter(|[a, b]| b < a).for_each(|ends| ends.reverse());
    outline.par_sort_unstable_by_key(|ends| ends.map(sweep_key));
    outline.dedup();
    let [low, high] = Map::from_rings([outline.as_flattened()])?.bounds().unwrap_or_default();
    let ([left, bottom], [right, top]) =
        (plain(&low.map(f64::next_down)), plain(&high.map(f64::next_up)));
    let corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
    if !corners.into_iter().all(is_finite) {
        return Ok(None);
    }
    outline.extend((0..4).map(|k| [corners[k], corners[(k + 1) % 4]]));
    Ok(cutting::cut_and_fill(backend, vec![outline], Rule::Everywhere)?.pop())
}
