//! Triangulation of all the polygons of a map at once.

mod cutting;
mod mountains;
mod parts;
mod snapping;
mod tuned;

use std::ops::Range;

use rayon::prelude::*;

use super::lines::{Lines, MAX_SEGMENTS};
use crate::backend::{Backend, BackendKind};
use crate::error::{Result, within_limit};
use crate::geometry::float::sweep_key;
use crate::geometry::{Map, Part, Polygon, Xy, is_finite, plain};
use mountains::Group;
use tuned::Swept;

/// The steps take about so many times the work of a sweep.
const SWEEP_GAIN: usize = 4;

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
/// edges do cross, a vertex is put at the nearest floats, and an edge may be bent through one that it passes within a
/// rounding of. Without crossings it takes O(log n) time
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
        let patches = fill(backend, &outlines, Rule::EvenOdd, |polygon, group| {
            parts::overlap(polygons[polygon], group)
        })?;
        let tangled = polygons.iter().zip(&patches).filter(|(_, patch)| patch.is_none());
        let mut untangled =
            parts::fill_apart(backend, &tangled.map(|(&polygon, _)| polygon).collect::<Vec<_>>())?
                .into_iter();
        Ok(patches
            .into_iter()
            .filter_map(|patch| patch.or_else(|| untangled.next()))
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

/// The vertices, in sweep order, and the triangles of a box just larger than some edges, which all become
/// sides. One of no length becomes a vertex. There is no box if the edges reach the largest floats.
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

/// Directed edges, which join up in closed loops unless the rule is [`Rule::Everywhere`].
type Outline = Vec<[Xy; 2]>;

/// Which places an outline has inside.
#[derive(Clone, Copy)]
enum Rule {
    EvenOdd,
    NonZero,
    /// All that have an edge below and above.
    Everywhere,
}

impl Rule {
    /// A place is inside if the weights on one side of it have any of these bits. With no bits, every place is.
    fn inside_bits(self) -> u32 {
        match self {
            Self::EvenOdd => 1,
            Self::NonZero => u32::MAX,
            Self::Everywhere => 0,
        }
    }

    fn has_inside(self, weight: u32) -> bool {
        self.inside_bits() == 0 || weight & self.inside_bits() != 0
    }
}

/// The triangles of one outline.
#[derive(Clone, Default)]
pub(crate) struct Patch {
    pub(crate) vertices: Vec<Xy>,
    pub(crate) triangles: Vec<[u32; 3]>,
}

/// The triangles of each outline, or `None` if its edges meet elsewhere than at their ends, or it `is_refused`.
///
/// Rayon sweeps each outline that one thread can finish in time, and takes the steps for the rest.
fn fill(
    backend: &Backend,
    outlines: &[Outline],
    rule: Rule,
    is_refused: impl Fn(usize, &Group) -> bool + Sync,
) -> Result<Vec<Option<Patch>>> {
    if backend.kind() != BackendKind::Cpu {
        return mountains::fill(backend, outlines, rule, is_refused);
    }
    let edge_count = within_limit(outlines.iter().map(Vec::len).sum(), MAX_SEGMENTS, "edges")?;
    let longest = SWEEP_GAIN * edge_count as usize / rayon::current_num_threads();
    let by_sweep = |(number, outline): (usize, &Outline)| {
        let swept = (outline.len() <= longest).then(|| Swept::new(outline))??;
        let triangles = (!is_refused(number, &swept.group())).then(|| swept.triangles(rule));
        Some(triangles.map(|triangles| Patch { vertices: swept.event_points, triangles }))
    };
    let swept: Vec<_> = outlines
        .par_iter()
        .with_max_len(outlines.len() / 256 + 1)
        .enumerate()
        .map(by_sweep)
        .collect();

    let numbers = Vec::from_iter((0..swept.len()).filter(|&number| swept[number].is_none()));
    let rest = Vec::from_iter(numbers.iter().map(|&number| outlines[number].clone()));
    let mut rest = mountains::fill(backend, &rest, rule, |i, group| is_refused(numbers[i], group))?
        .into_iter();
    Ok(swept.into_iter().filter_map(|patch| patch.or_else(|| rest.next())).collect())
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
