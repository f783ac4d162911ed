//! Point location by Kirkpatrick's hierarchy, built by rounds of random mate (Reif and Sen, *Optimal
//! Randomized Parallel Algorithms for Computational Geometry I*, §2.3).
//!
//! The hierarchy is a sequence of ever coarser triangulations of a frame around the map, in linear
//! space. A query finds its triangle in the coarsest, and then in each finer one, in O(log n) time.
//! `base` makes the finest triangulation, and `hierarchy` the others. A plane-sweep tree labels the
//! finest triangles, and answers the few points that they cannot.

mod base;
mod hierarchy;

use base::{Base, bent_lines};
use hierarchy::Hierarchy;

use super::plane_sweep::PlaneSweep;
use crate::backend::Backend;
use crate::cascade::Schedule;
use crate::error::Result;
use crate::geometry::Map;
use crate::kernels::locate::method::plane_sweep::UNANSWERED;
use crate::locate::query::{Chunk, Points, Steps};
use crate::locate::structure::{Listing, ShaderTables, Structure};
use crate::locate::waiting::blocking;
use crate::subdivision::clean;

pub(super) struct Kirkpatrick {
    tree: PlaneSweep,
    /// There is none for a map that reaches the largest floats, and so leaves no room for a frame.
    hierarchy: Option<Hierarchy>,
}

impl Kirkpatrick {
    pub(super) fn new(backend: &Backend, map: &Map, schedule: Schedule, seed: u64) -> Result<Self> {
        let mut map = clean(map, false)?;
        let outline = std::mem::take(&mut map.outline);
        let bent_lines = bent_lines(&map.subdivision, &outline);
        let tree = PlaneSweep::new(backend, map, schedule)?;
        let base =
            Base::new(backend, &outline, &bent_lines, |points| blocking(tree.labels(points)))?;
        let hierarchy = base.map(|base| Hierarchy::new(backend, base, seed)).transpose()?;
        Ok(Self { tree, hierarchy })
    }
}

impl Structure for Kirkpatrick {
    fn backend(&self) -> &Backend {
        &self.tree.pieces.backend
    }

    fn list(&self, _: &dyn Points, words: Vec<u32>, max_depth: usize) -> Listing<'_> {
        self.tree.pieces.list(words, max_depth)
    }

    fn answer(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()> {
        let Some(hierarchy) = &self.hierarchy else { return self.tree.answer(steps, chunk) };
        steps.take(chunk.batch.len, hierarchy.step(self.tree.pieces.queries(chunk)))?;
        self.tree.answer_due(steps, chunk, UNANSWERED)
    }

    fn shader_tables(&self) -> ShaderTables<'_> {
        self.tree.shader_tables()
    }

    fn copied_to(&self, backend: &Backend) -> Result<Box<dyn Structure>> {
        let hierarchy = self.hierarchy.as_ref().map(|it| it.copied_to(backend)).transpose()?;
        Ok(Box::new(Self { tree: self.tree.copied(backend)?, hierarchy }))
    }

    fn bytes(&self) -> usize {
        self.tree.bytes() + self.hierarchy.as_ref().map_or(0, Hierarchy::bytes)
    }
}
