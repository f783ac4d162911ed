//! The triangles that no two cells share, found by their shadows.

use std::rc::Rc;

use super::cells::Cells;
use super::stacking::Stacking;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::Xy;
use crate::geometry::space::Xyz;
use crate::kernels::lib::complex::Vertex;
use crate::kernels::spatial_test::{ODD, TOUCHED};
use crate::locate::Locator;

/// A point that may yet be inside a cell is tested against no more triangles than this, so that it keeps its bound.
const MAX_DEPTH: usize = 32;

pub(super) struct Skin {
    shadows: Locator,
    /// For each shadow, its triangle and its cell.
    owners: Vec<[u32; 2]>,
}

impl Skin {
    pub(super) fn new(backend: &Backend, stacking: &Stacking) -> Result<Self> {
        let owners = stacking.skin.iter().map(|&it| [it, stacking.cell_of[it as usize]]).collect();
        Ok(Self { shadows: Locator::new(backend, &stacking.skin_map)?, owners })
    }

    /// Pairs of one of the `chosen` points and a cell that has skin directly above or below it.
    pub(super) fn cells_in_line(
        &self,
        points: &[Xyz],
        chosen: &[u32],
    ) -> Result<impl Iterator<Item = [u32; 2]>> {
        self.in_line(points, chosen, |[_, cell]| cell)
    }

    /// Some of the `chosen` points that are in no cell: those that are not on the skin, and have an even number of
    /// its triangles under them. The other triangles come in pairs.
    pub(super) fn surely_outside(
        &self,
        cells: &Cells,
        (points, uploaded): (&[Xyz], &Buffer<Vertex>),
        chosen: &[u32],
    ) -> Result<Vec<u32>> {
        let depths = self.shadows.depths(&shadows_of(points, chosen))?;
        let shallow = chosen.iter().zip(depths).filter(|&(_, depth)| depth <= MAX_DEPTH);
        let (mut shallow, mut states) =
            (Vec::from_iter(shallow.map(|it| *it.0)), vec![0; points.len()]);
        let pairs = self.in_line(points, &shallow, |[triangle, _]| triangle)?;
        cells.cast_rays(
            uploaded,
            pairs,
            |triangle| [triangle, triangle + 1],
            |[point, _], state| {
                let total = &mut states[point as usize];
                *total = (*total ^ state & ODD) | state & TOUCHED;
            },
        )?;
        shallow.retain(|&point| states[point as usize] == 0);
        Ok(shallow)
    }

    fn in_line(
        &self,
        points: &[Xyz],
        chosen: &[u32],
        pick: fn([u32; 2]) -> u32,
    ) -> Result<impl Iterator<Item = [u32; 2]>> {
        let found = Rc::new(self.shadows.locate_all(&shadows_of(points, chosen))?);
        // They are made one at a time, since a deep skin gives very many.
        Ok(chosen.iter().enumerate().flat_map(move |(i, &point)| {
            let found = Rc::clone(&found);
            (0..found[i].len())
                .filter_map(move |k| Some([point, pick(self.owners[found[i][k].polygon()?])]))
        }))
    }

    pub(super) fn bytes(&self) -> usize {
        self.shadows.index_bytes() + size_of_val(&self.owners[..])
    }
}

fn shadows_of(points: &[Xyz], chosen: &[u32]) -> Vec<Xy> {
    chosen.iter().map(|&it| [points[it as usize][0], points[it as usize][1]]).collect()
}
