//! Finds which cells lie directly above which: the paper's vertical dominance relation. This runs
//! on the host, and also detects cells that overlap.
//!
//! A triangle is a *floor* if its cell is above it, and a *ceiling* if its cell is below it.
//! Sorting the triangles by their vertices matches those that two cells share, and each such floor
//! gives one pair of cells.
//!
//! The unshared triangles are the *boundary*, and there may be gaps between them. Their projections
//! onto the xy plane are overlaid, and the triangles over each face of the overlay are sorted by
//! height. A ceiling with a floor next above it gives another pair.

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use super::complex::Complex;
use crate::error::{Error, Result};
use crate::geometry::orientation::orient;
use crate::geometry::space::{Xyz, orient_in_space};
use crate::geometry::{Map, Xy};
use crate::kernels::spatial::walk_state::NO_CELL;
use crate::parallel;
use crate::subdivision::clean;

/// A triangle with its own cell above it.
pub(super) struct Floor {
    pub(super) triangle: u32,
    /// A cell that lies directly under some part of it.
    pub(super) cell_below: Option<u32>,
}

pub(super) struct VerticalOrder {
    /// Each triangle's cell.
    pub(super) cell_of: Vec<u32>,
    /// For each triangle, the other cell that shares it, or [`NO_CELL`].
    pub(super) neighbours: Vec<u32>,
    /// A floor on the boundary is listed once for each cell directly under it, and once more with
    /// no cell.
    pub(super) floors: Vec<Floor>,
    /// The triangles that no two cells share.
    pub(super) boundary: Vec<u32>,
    /// The projection of each of those, as a polygon.
    pub(super) boundary_map: Map,
}

/// Projects a triangle onto the xy plane.
pub(super) fn projection(corners: [Xyz; 3]) -> [Xy; 3] {
    corners.map(|[x, y, _]| [x, y])
}

/// 1 for a floor, -1 for a ceiling, and 0 for a vertical triangle.
fn facing(corners: [Xyz; 3]) -> i32 {
    let [a, b, c] = projection(corners);
    orient(a, b, c)
}

impl VerticalOrder {
    pub(super) fn new(complex: &Complex) -> Result<Self> {
        let cells = (0..).zip(complex.starts.windows(2));
        let cell_of = Vec::from_iter(
            cells.flat_map(|(cell, bounds)| (bounds[0]..bounds[1]).map(move |_| cell)),
        );
        let neighbours = vec![NO_CELL; cell_of.len()];
        let mut vertical_order = Self {
            cell_of,
            neighbours,
            floors: Vec::new(),
            boundary: Vec::new(),
            boundary_map: Map::new(),
        };
        vertical_order.match_triangles(complex)?;
        vertical_order.boundary_map = Map::from_rings(
            vertical_order
                .boundary
                .iter()
                .map(|&it| projection(complex.corners(complex.triangles[it as usize]))),
        )?;
        vertical_order.order_across_gaps(complex)?;
        Ok(vertical_order)
    }

    /// The error for two triangles whose cells overlap.
    fn overlap(&self, triangles: [u32; 2]) -> Error {
        let [a, b] = triangles.map(|it| self.cell_of[it as usize] as usize);
        match a == b {
            true => Error::Misshapen { what: "cell", number: a, fault: "passes through itself" },
            false => Error::CellConflict { cells: [a.min(b), a.max(b)], fault: "overlap" },
        }
    }

    /// Pairs the triangles that two cells share, and puts the others in the boundary.
    fn match_triangles(&mut self, complex: &Complex) -> Result<()> {
        let mut sides = parallel::map(complex.triangles.len(), |number| {
            let triangle = complex.triangles[number];
            let (corners, mut key) = (complex.corners(triangle), triangle);
            key.sort_unstable();
            // A triangle with no area, or one of a cell with no volume, is never matched.
            let has_area = || {
                [[0, 1], [0, 2], [1, 2]]
                    .iter()
                    .any(|axes| facing(corners.map(|it| [it[axes[0]], it[axes[1]], 0.0])) != 0)
            };
            let is_solid = !complex.is_flat[self.cell_of[number] as usize];
            (key, is_solid && has_area(), number as u32, if is_solid { facing(corners) } else { 0 })
        });
        sides.par_sort_unstable();
        for shared in sides.chunk_by(|a, b| a.1 && b.1 && a.0 == b.0) {
            if let [(.., a, _), (.., b, _)] = *shared {
                self.neighbours[a as usize] = self.cell_of[b as usize];
                self.neighbours[b as usize] = self.cell_of[a as usize];
            }
            let mut floor = |triangle, under: Option<u32>| {
                self.floors
                    .push(Floor { triangle, cell_below: under.map(|it| self.cell_of[it as usize]) })
            };
            match *shared {
                [(.., lower, -1), (.., upper, 1)] | [(.., upper, 1), (.., lower, -1)] => {
                    floor(upper, Some(lower))
                }
                [(.., 0), (.., 0)] => {}
                [(.., alone, facing)] => {
                    if facing == 1 {
                        floor(alone, None);
                    }
                    self.boundary.push(alone);
                }
                _ => {
                    // Cells overlap at this triangle. Report two that lie on the same side of it,
                    // which is when they wind it the same way.
                    let turn = |number: u32| {
                        (0..3)
                            .filter(|&i| {
                                complex.triangles[number as usize][i]
                                    < complex.triangles[number as usize][(i + 1) % 3]
                            })
                            .count()
                    };
                    let mut pairs = [[0, 1], [0, shared.len() - 1], [1, shared.len() - 1]]
                        .map(|pair| pair.map(|i| shared[i].2));
                    pairs.sort_by_key(|&[a, b]| turn(a) != turn(b));
                    return Err(self.overlap(pairs[0]));
                }
            }
        }
        Ok(())
    }

    /// Adds the floors on the boundary again, with each cell that lies under them across a gap.
    fn order_across_gaps(&mut self, complex: &Complex) -> Result<()> {
        let overlay = clean(&self.boundary_map, false)?;
        let mut labels = Vec::from_iter(overlay.subdivision.pieces.iter().map(|piece| piece.above));
        labels.sort_unstable();
        labels.dedup();
        let corners = |triangle: u32| complex.corners(complex.triangles[triangle as usize]);
        let (mut known, mut gaps) = (HashMap::default(), HashSet::default());
        for label in labels {
            // Sort the triangles over this face of the overlay from bottom to top.
            let mut stack: Vec<u32> = Vec::new();
            let triangles = overlay
                .memberships
                .all_locations(label)
                .into_iter()
                .filter_map(|it| Some(self.boundary[it.polygon()?]));
            for new in triangles.filter(|&it| !complex.is_flat[self.cell_of[it as usize] as usize])
            {
                let mut fault = None;
                let place = stack.partition_point(|&old| {
                    let is_under = *known
                        .entry([old, new])
                        .or_insert_with(|| is_under(corners(old), corners(new)));
                    is_under.unwrap_or_else(|| fault.replace([old, new]).is_some())
                });
                fault.map_or(Ok(()), |pair| Err(self.overlap(pair)))?;
                stack.insert(place, new);
            }
            // Floors and ceilings must alternate. A ceiling with a floor above it bounds a gap.
            for &[lower, upper] in
                stack.as_chunks().0.iter().chain(stack.get(1..).unwrap_or_default().as_chunks().0)
            {
                match [lower, upper].map(|it| facing(corners(it))) {
                    [-1, 1] => drop(gaps.insert([upper, self.cell_of[lower as usize]])),
                    [1, -1] => {}
                    _ => return Err(self.overlap([lower, upper])),
                }
            }
        }
        let mut gaps = Vec::from_iter(gaps);
        gaps.sort_unstable();
        self.floors.extend(
            gaps.into_iter().map(|[triangle, cell]| Floor { triangle, cell_below: Some(cell) }),
        );
        Ok(())
    }
}

/// For two triangles whose projections overlap, whether the first is under the second. It is `None`
/// if they pass through each other. If they lie in one plane, a ceiling is under a floor.
fn is_under(first: [Xyz; 3], second: [Xyz; 3]) -> Option<bool> {
    let side = |[a, b]: [Xyz; 2], c: Xyz| facing([a, b, c]);
    let edges = |[a, b, c]: [Xyz; 3]| [[a, b], [b, c], [c, a]];
    // Compare the heights at each corner of the overlap. Such a corner is a corner of one triangle,
    // or a crossing of two edges.
    let mut heights = Vec::new();
    for (triangle, corners, sign) in [(first, second, 1), (second, first, -1)] {
        let is_within = |&corner: &Xyz| {
            edges(triangle).iter().all(|&edge| side(edge, corner) != -facing(triangle))
        };
        heights.extend(
            corners
                .into_iter()
                .filter(is_within)
                .map(|it| sign * facing(triangle) * orient_in_space(triangle, it)),
        );
    }
    for (s @ [a, b], t @ [c, d]) in
        edges(first).into_iter().flat_map(|s| edges(second).map(|t| (s, t)))
    {
        if side(s, c) * side(s, d) < 0 && side(t, a) * side(t, b) < 0 {
            heights.push(-side(s, d) * orient_in_space([a, b, c], d));
        }
    }
    match [1, -1].map(|sign| heights.contains(&sign)) {
        [true, true] => None,
        [false, false] => Some(facing(first) < 0),
        [is_under, _] => Some(is_under),
    }
}
