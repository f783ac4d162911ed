//! Finds which cells lie directly over which. This runs on the host.
//!
//! Two cells that share a triangle are simple. The other triangles are the *skin*, between which there may be
//! gaps. Their shadows are laid over each other, and those over each face of that map are sorted by height.

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use super::Complex;
use crate::error::{Error, Result};
use crate::geometry::orientation::orient;
use crate::geometry::space::{Xyz, orient_in_space};
use crate::geometry::{Map, Xy};
use crate::kernels::spatial::walk_state::NO_CELL;
use crate::subdivision::clean;

/// A triangle with its own cell above it.
pub(super) struct Floor {
    pub(super) triangle: u32,
    /// A cell that is directly under some of it, if any is.
    pub(super) over: Option<u32>,
}

pub(super) struct Stacking {
    pub(super) cell_of: Vec<u32>,
    /// For each triangle, the cell that shares it, or [`NO_CELL`].
    pub(super) beyond: Vec<u32>,
    /// A floor of the skin is here once for each cell that it lies over, and once more over none.
    pub(super) floors: Vec<Floor>,
    pub(super) skin: Vec<u32>,
    /// The shadow of each triangle of the skin.
    pub(super) skin_map: Map,
}

pub(super) fn shadow(corners: [Xyz; 3]) -> [Xy; 3] {
    corners.map(|[x, y, _]| [x, y])
}

/// 1 if its cell is above a triangle, -1 if it is below, and 0 if the triangle is vertical.
fn facing(corners: [Xyz; 3]) -> i32 {
    let [a, b, c] = shadow(corners);
    orient(a, b, c)
}

impl Stacking {
    pub(super) fn new(complex: &Complex) -> Result<Self> {
        let cells = (0..).zip(complex.starts.windows(2));
        let cell_of = Vec::from_iter(
            cells.flat_map(|(cell, bounds)| (bounds[0]..bounds[1]).map(move |_| cell)),
        );
        let beyond = vec![NO_CELL; cell_of.len()];
        let mut stacking =
            Self { cell_of, beyond, floors: Vec::new(), skin: Vec::new(), skin_map: Map::new() };
        stacking.match_triangles(complex)?;
        stacking.skin_map = Map::from_rings(
            stacking.skin.iter().map(|&it| shadow(complex.corners(complex.triangles[it as usize]))),
        )?;
        stacking.bridge_gaps(complex)?;
        Ok(stacking)
    }

    fn overlap(&self, triangles: [u32; 2]) -> Error {
        let [a, b] = triangles.map(|it| self.cell_of[it as usize] as usize);
        match a == b {
            true => Error::Misshapen { what: "cell", number: a, fault: "passes through itself" },
            false => Error::CellConflict { cells: [a.min(b), a.max(b)], fault: "overlap" },
        }
    }

    fn match_triangles(&mut self, complex: &Complex) -> Result<()> {
        let numbered = complex.triangles.par_iter().enumerate().map(|(number, &triangle)| {
            let (corners, mut key) = (complex.corners(triangle), triangle);
            key.sort_unstable();
            // Triangles without area, and those of cells without volume, join nothing.
            let has_area = || {
                [[0, 1], [0, 2], [1, 2]]
                    .iter()
                    .any(|axes| facing(corners.map(|it| [it[axes[0]], it[axes[1]], 0.0])) != 0)
            };
            let is_solid = !complex.is_flat[self.cell_of[number] as usize];
            (key, is_solid && has_area(), number as u32, if is_solid { facing(corners) } else { 0 })
        });
        let mut sides: Vec<_> = numbered.collect();
        sides.par_sort_unstable();
        for shared in sides.chunk_by(|a, b| a.1 && b.1 && a.0 == b.0) {
            if let [(.., a, _), (.., b, _)] = *shared {
                self.beyond[a as usize] = self.cell_of[b as usize];
                self.beyond[b as usize] = self.cell_of[a as usize];
            }
            let mut floor = |triangle, under: Option<u32>| {
                self.floors
                    .push(Floor { triangle, over: under.map(|it| self.cell_of[it as usize]) })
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
                    self.skin.push(alone);
                }
                _ => {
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

    fn bridge_gaps(&mut self, complex: &Complex) -> Result<()> {
        let overlay = clean(&self.skin_map, false)?;
        let mut labels = Vec::from_iter(overlay.subdivision.pieces.iter().map(|piece| piece.above));
        labels.sort_unstable();
        labels.dedup();
        let corners = |triangle: u32| complex.corners(complex.triangles[triangle as usize]);
        let (mut known, mut gaps) = (HashMap::default(), HashSet::default());
        for label in labels {
            let mut stack: Vec<u32> = Vec::new();
            let triangles = overlay
                .places
                .all_locations(label)
                .into_iter()
                .filter_map(|it| Some(self.skin[it.polygon()?]));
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
        self.floors
            .extend(gaps.into_iter().map(|[triangle, cell]| Floor { triangle, over: Some(cell) }));
        Ok(())
    }
}

/// For two triangles whose shadows overlap, whether the first is under the second, or `None` if they pass
/// through each other. In one plane, a ceiling is under a floor.
fn is_under(first: [Xyz; 3], second: [Xyz; 3]) -> Option<bool> {
    let side = |[a, b]: [Xyz; 2], c: Xyz| facing([a, b, c]);
    let edges = |[a, b, c]: [Xyz; 3]| [[a, b], [b, c], [c, a]];
    // The heights at the corners of the overlap decide.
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
