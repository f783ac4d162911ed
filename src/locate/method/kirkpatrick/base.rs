//! The finest level of the hierarchy: a triangulation of a frame around the map, with labels.
//!
//! A triangle gets the label of its centre. Where two edges cross at a point that floats cannot
//! express, they are bent a little to meet at the rounded point. A triangle that the true line of such
//! an edge passes through has no single label, so it gets none. Nor does one so thin that its rounded
//! centre is not inside it. The plane-sweep tree answers for the points in those.

use foldhash::HashSet;
use rayon::prelude::*;

use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::locate::method::kirkpatrick::facet::Facet;
use crate::kernels::locate::method::kirkpatrick::search_hierarchy::UNSETTLED;
use crate::kernels::segments::plane_sweep_tree::tree::NO_LABEL;
use crate::segments::plane_sweep_tree::Subdivision;
use crate::segments::{Contact, Patch, intersections, triangulate_frame};
use crate::subdivision::Outline;

#[derive(Clone)]
pub(super) struct Base {
    /// In sweep order.
    pub(super) vertices: Vec<Xy>,
    /// In place of a link, each has its label.
    pub(super) facets: Vec<Facet>,
}

impl Base {
    /// `bent` is from [`bent_lines`]. There is no base for a map that leaves no
    /// floats around it for a frame.
    pub(super) fn new(
        backend: &Backend,
        outline: &Outline,
        bent: &[[Xy; 2]],
        labels_of: impl Fn(&[Xy]) -> Result<Vec<u32>>,
    ) -> Result<Option<Self>> {
        let edges = outline.edges.iter().map(|edge| edge.map(|node| outline.nodes[node as usize]));
        let Some(Patch { vertices, triangles }) = triangulate_frame(backend, edges)? else {
            return Ok(None);
        };
        let corners = |triangle: &[u32; 3]| triangle.map(|vertex| vertices[vertex as usize]);
        let centre = |[a, b, c]: [Xy; 3]| [0, 1].map(|i| a[i] / 3.0 + b[i] / 3.0 + c[i] / 3.0);
        let labels = labels_of(&triangles.par_iter().map(corners).map(centre).collect::<Vec<_>>())?;
        let crossed = crossed_sides(backend, &vertices, &triangles, bent)?;

        let facet = |(triangle @ &[a, b, c], label): (&[u32; 3], u32)| {
            let (points, sides) = (corners(triangle), sides_of(triangle));
            let holds_centre =
                (0..3).all(|k| orient(points[k], points[(k + 1) % 3], centre(points)) > 0);
            let is_pure = holds_centre && sides.iter().all(|side| !crossed.contains(side));
            Facet { a, b, c, link: if is_pure { label } else { UNSETTLED } }
        };
        let facets = triangles.par_iter().zip(labels).map(facet).collect();
        Ok(Some(Self { vertices, facets }))
    }
}

/// The true lines of all edges, if any two cross at a point that is not a pair of floats.
pub(super) fn bent_lines(subdivision: &Subdivision, outline: &Outline) -> Vec<[Xy; 2]> {
    let Subdivision { event_points, event_point_labels, pieces } = subdivision;
    if outline.nodes.len() == event_point_labels.iter().filter(|&&label| label != NO_LABEL).count()
    {
        return Vec::new();
    }
    let mut lines: Vec<_> = pieces.iter().map(|piece| [piece.a, piece.b]).collect();
    lines.par_sort_unstable();
    lines.dedup();
    lines.iter().map(|line| line.map(|event_point| event_points[event_point as usize])).collect()
}

fn sides_of(&[a, b, c]: &[u32; 3]) -> [[u32; 2]; 3] {
    [[a, b], [b, c], [c, a]].map(|[p, q]| [p.min(q), p.max(q)])
}

/// The lines end at vertices, so one that enters a triangle crosses a side of it.
fn crossed_sides(
    backend: &Backend,
    vertices: &[Xy],
    triangles: &[[u32; 3]],
    lines: &[[Xy; 2]],
) -> Result<HashSet<[u32; 2]>> {
    if lines.is_empty() {
        return Ok(HashSet::default());
    }
    let mut sides: Vec<_> = triangles.iter().flat_map(sides_of).collect();
    sides.par_sort_unstable();
    sides.dedup();
    let segments = sides
        .iter()
        .map(|side| side.map(|vertex| vertices[vertex as usize]))
        .chain(lines.iter().copied());
    let pairs = intersections(
        backend,
        &segments.collect::<Vec<_>>(),
        Contact::ProperCrossing,
        Default::default(),
    )?;
    Ok(pairs.iter().filter_map(|pair| sides.get(pair.segments()[0]).copied()).collect())
}
