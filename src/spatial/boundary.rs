//! The boundary of a complex: the triangles that no two cells share.
//!
//! Their projections onto the xy plane are kept in a planar [`Locator`], which lists those that lie
//! directly above or below a point. That shows which points are outside all the cells, and which
//! cells a point on the boundary may belong to.

use super::cells::Cells;
use super::vertical_order::VerticalOrder;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::space::Xyz;
use crate::kernels::spatial::complex::Vertex;
use crate::kernels::spatial::test_facets::{ODD, TOUCHED};
use crate::locate::{AllLocations, Locator};

/// The parity test skips a point with more boundary triangles than this above and below it. The
/// point may yet be inside a cell, and must then be answered in O(log² n) time.
const MAX_DEPTH: usize = 32;

pub(super) struct Boundary {
    projections: Locator,
    /// For each projection, its triangle and that triangle's cell.
    owners: Vec<[u32; 2]>,
}

/// Some points, and the boundary triangles that the vertical line through each one meets.
pub(super) struct VerticalHits<'a> {
    points: Vec<u32>,
    projections: AllLocations,
    owners: &'a [[u32; 2]],
}

impl VerticalHits<'_> {
    /// Each point, paired with the cell of each of its triangles.
    pub(super) fn cells(&self) -> impl Iterator<Item = [u32; 2]> {
        self.pairs().map(|(point, [_, cell])| [point, cell])
    }

    /// Each point, paired with each of its triangles and their cells. The pairs are made lazily,
    /// since a boundary with many layers gives very many.
    fn pairs(&self) -> impl Iterator<Item = (u32, [u32; 2])> {
        self.points.iter().zip(self.projections.iter()).flat_map(move |(&point, projections)| {
            projections.iter().filter_map(move |it| Some((point, self.owners[it.polygon()?])))
        })
    }
}

impl Boundary {
    pub(super) fn new(backend: &Backend, vertical_order: &VerticalOrder) -> Result<Self> {
        let owners = vertical_order
            .boundary
            .iter()
            .map(|&it| [it, vertical_order.cell_of[it as usize]])
            .collect();
        Ok(Self { projections: Locator::new(backend, &vertical_order.boundary_map)?, owners })
    }

    /// Finds the triangles above and below each of the `chosen` points. A point that has more
    /// than `max_depth` of them gets none, and is marked as too deep.
    pub(super) fn vertical_hits(
        &self,
        points: &[Xyz],
        chosen: &[u32],
        max_depth: usize,
    ) -> Result<VerticalHits<'_>> {
        let Self { projections, owners } = self;
        let flat = chosen.iter().map(|&it| [points[it as usize][0], points[it as usize][1]]);
        let projections =
            projections.locate_shallow(&Vec::from_iter(flat).as_slice(), max_depth)?;
        Ok(VerticalHits { points: chosen.to_vec(), projections, owners })
    }

    /// Returns some of the `chosen` points that are in no cell: those that are not on the boundary,
    /// and have an even number of its triangles under them. A shared triangle counts once for each
    /// of its two cells, so it cannot change that parity.
    pub(super) fn surely_outside(
        &self,
        cells: &Cells,
        (points, uploaded): (&[Xyz], &Buffer<Vertex>),
        chosen: &[u32],
    ) -> Result<Vec<u32>> {
        let (shallow, mut states) =
            (self.vertical_hits(points, chosen, MAX_DEPTH)?, vec![0; points.len()]);
        cells.cast_rays(
            uploaded,
            shallow.pairs().map(|(point, [triangle, _])| [point, triangle]),
            |triangle| [triangle, triangle + 1],
            |[point, _], state| {
                let total = &mut states[point as usize];
                *total = (*total ^ state & ODD) | state & TOUCHED;
            },
        )?;
        let tested =
            chosen.iter().enumerate().filter(|&(i, _)| !shallow.projections.is_too_deep(i));
        Ok(tested.map(|(_, &point)| point).filter(|&point| states[point as usize] == 0).collect())
    }

    pub(super) fn bytes(&self) -> usize {
        self.projections.index_bytes() + size_of_val(&self.owners[..])
    }
}
