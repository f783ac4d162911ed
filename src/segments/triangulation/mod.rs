//! Triangulation of all the polygons of a map at once.

mod cutting;
mod mountains;

use std::ops::Range;

use foldhash::HashSet;
use rayon::prelude::*;

use super::lines::{Lines, MAX_SEGMENTS, plain};
use crate::backend::Backend;
use crate::error::{Result, within_limit};
use crate::geometry::{Map, Part, Polygon, Xy};
use cutting::cut_and_fill;
use mountains::fill;

/// An indexed mesh of the polygons of a map, from [`triangulate`].
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Triangulation {
    vertices: Vec<Xy>,
    triangles: Vec<[u32; 3]>,
    by_polygon: Vec<Range<usize>>,
}

impl Triangulation {
    /// The distinct vertices of each polygon in turn.
    pub fn vertices(&self) -> &[[f64; 2]] {
        &self.vertices
    }

    /// The triangles of each polygon in turn, as numbers of vertices, counterclockwise.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// For each polygon of the map, its part of [`Self::triangles`].
    pub fn polygons(&self) -> impl ExactSizeIterator<Item = &[[u32; 3]]> {
        self.by_polygon.iter().map(|range| &self.triangles[range.clone()])
    }
}

/// Cuts each polygon into triangles that cover, once, what [`Locator`](crate::Locator) calls inside it.
/// Every triangle has an area.
///
/// Any polygon will do. One whose edges do not cross gains no vertex, and is covered exactly. Where
/// edges do cross, a vertex is put at the nearest floats. Without crossings it takes O(log n) time
/// and O(n log² n) work.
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
        polygons.par_iter().map(|it| it.parts().flat_map(edges_of).collect()).collect();
    let patches = backend.attempt(|backend| {
        let mut patches = fill(backend, &outlines, Rule::EvenOdd)?;
        patches
            .par_iter_mut()
            .zip(&polygons)
            .for_each(|(patch, &polygon)| drop(patch.take_if(|it| it.mixes_parts(polygon))));
        let tangled = polygons.iter().zip(&patches).filter(|(_, patch)| patch.is_none());
        let mut untangled =
            by_parts(backend, &tangled.map(|(&polygon, _)| polygon).collect::<Vec<_>>())?
                .into_iter();
        Ok(patches
            .into_iter()
            .filter_map(|patch| patch.or_else(|| untangled.next()))
            .collect::<Vec<_>>())
    })?;

    let mut mesh = Triangulation::default();
    for Patch { vertices, triangles, .. } in patches {
        let (base, first) =
            (within_limit(mesh.vertices.len(), u32::MAX / 2, "vertices")?, mesh.triangles.len());
        mesh.vertices.extend(vertices);
        mesh.triangles
            .extend(triangles.iter().map(|triangle| triangle.map(|vertex| base + vertex)));
        mesh.by_polygon.push(first..mesh.triangles.len());
    }
    Ok(mesh)
}

/// Directed edges of some length, that join up in closed loops.
type Outline = Vec<[Xy; 2]>;

/// Which places an outline has inside.
#[derive(Clone, Copy)]
enum Rule {
    EvenOdd,
    NonZero,
}

/// The triangles of one outline.
#[derive(Clone, Default)]
struct Patch {
    vertices: Vec<Xy>,
    triangles: Vec<[u32; 3]>,
    /// The vertex that each edge leaves.
    tails: Vec<u32>,
}

fn edges_of(part: Part<'_>) -> impl Iterator<Item = [Xy; 2]> {
    part.edges().map(|ends| ends.each_ref().map(plain)).filter(|[from, to]| from != to)
}

/// A group for each outline, and where the edges of each start.
fn lines_of(outlines: &[Outline]) -> Result<(Lines, Vec<usize>)> {
    within_limit(outlines.len(), u32::MAX / 4, "polygons")?;
    let mut starts = vec![0];
    outlines.iter().enumerate().for_each(|(i, outline)| starts.push(starts[i] + outline.len()));
    let mut lines =
        Lines::with_capacity(within_limit(starts[outlines.len()], MAX_SEGMENTS, "edges")?);
    for (group, outline) in (0..).zip(outlines) {
        lines.extend(group, outline.iter().copied());
    }
    Ok((lines, starts))
}

/// Parts may overlap, and then even and odd is not the rule between them. So each is filled on its
/// own, which shows the inner side of its edges, and then all that any of them winds around.
fn by_parts(backend: &Backend, polygons: &[Polygon]) -> Result<Vec<Patch>> {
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
    /// Whether two parts of the polygon share a vertex or a triangle. If they overlap, they do: the
    /// first vertex of one that is inside the other has a triangle of the other to its left.
    fn mixes_parts(&self, polygon: Polygon) -> bool {
        if polygon.parts().len() < 2 {
            return false;
        }
        let mut part_of = vec![None; self.vertices.len()];
        let parts = (0_u32..)
            .zip(polygon.parts())
            .flat_map(|(number, part)| edges_of(part).map(move |_| number));
        let mut owned = parts.zip(&self.tails);
        owned.any(|(part, &tail)| *part_of[tail as usize].get_or_insert(part) != part)
            || self.triangles.iter().any(|triangle| {
                let [a, b, c] = triangle.map(|vertex| part_of[vertex as usize]);
                a != b || b != c
            })
    }

    /// The edges that have a triangle on their left only.
    fn rim(&self) -> Outline {
        let sides = || self.triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let all: HashSet<[u32; 2]> = sides().collect();
        let rim = sides().filter(|&[from, to]| !all.contains(&[to, from]));
        rim.map(|ends| ends.map(|vertex| self.vertices[vertex as usize])).collect()
    }
}
