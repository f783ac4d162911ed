//! The triangles that no two cells share, found by their shadows.

use super::cells::Cells;
use super::vertical_order::Stacking;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::space::Xyz;
use crate::kernels::spatial::complex::Vertex;
use crate::kernels::spatial::test_facets::{ODD, TOUCHED};
use crate::locate::{AllLocations, Locator};

/// A point that may yet be inside a cell is tested against no more triangles than this, so that it keeps its bound.
const MAX_DEPTH: usize = 32;

pub(super) struct Skin {
    shadows: Locator,
    /// For each shadow, its triangle and its cell.
    owners: Vec<[u32; 2]>,
}

/// Some points, and the skin directly above and below each.
pub(super) struct InLine<'a> {
    points: Vec<u32>,
    shadows: AllLocations,
    owners: &'a [[u32; 2]],
}

impl InLine<'_> {
    /// Pairs of a point and a cell.
    pub(super) fn cells(&self) -> impl Iterator<Item = [u32; 2]> {
        self.pairs().map(|(point, [_, cell])| [point, cell])
    }

    /// They are made one at a time, since a deep skin gives very many.
    fn pairs(&self) -> impl Iterator<Item = (u32, [u32; 2])> {
        self.points.iter().zip(self.shadows.iter()).flat_map(move |(&point, shadows)| {
            shadows.iter().filter_map(move |it| Some((point, self.owners[it.polygon()?])))
        })
    }
}

impl Skin {
    pub(super) fn new(backend: &Backend, stacking: &Stacking) -> Result<Self> {
        let owners = stacking.skin.iter().map(|&it| [it, stacking.cell_of[it as usize]]).collect();
        Ok(Self { shadows: Locator::new(backend, &stacking.skin_map)?, owners })
    }

    /// It leaves out the `chosen` points that have more than `max_depth` triangles in line.
    pub(super) fn in_line(
        &self,
        points: &[Xyz],
        chosen: &[u32],
        max_depth: usize,
    ) -> Result<InLine<'_>> {
        let Self { shadows, owners } = self;
        let flat = chosen.iter().map(|&it| [points[it as usize][0], points[it as usize][1]]);
        let labelled = chosen.iter().copied().zip(shadows.labels(&Vec::from_iter(flat))?);
        let (points, labels) =
            labelled.filter(|&(_, label)| shadows.depth(label) <= max_depth).unzip();
        Ok(InLine { points, shadows: shadows.listed(labels)?, owners })
    }

    /// Some of the `chosen` points that are in no cell: those that are not on the skin, and have an even number of
    /// its triangles under them. The other triangles come in pairs.
    pub(super) fn surely_outside(
        &self,
        cells: &Cells,
        (points, uploaded): (&[Xyz], &Buffer<Vertex>),
        chosen: &[u32],
    ) -> Result<Vec<u32>> {
        let (shallow, mut states) =
            (self.in_line(points, chosen, MAX_DEPTH)?, vec![0; points.len()]);
        cells.cast_rays(
            uploaded,
            shallow.pairs().map(|(point, [triangle, _])| [point, triangle]),
            |triangle| [triangle, triangle + 1],
            |[point, _], state| {
                let total = &mut states[point as usize];
                *total = (*total ^ state & ODD) | state & TOUCHED;
            },
        )?;
        Ok(shallow.points.into_iter().filter(|&point| states[point as usize] == 0).collect())
    }

    pub(super) fn bytes(&self) -> usize {
        self.shadows.index_bytes() + size_of_val(&self.owners[..])
    }
}
