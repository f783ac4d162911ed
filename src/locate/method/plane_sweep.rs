//! Point location by the plane-sweep tree (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*,
//! §4 and §5). A query finds the piece on or just below its point, in O(log n) time.
//!
//! It is a method of its own, and also stands behind the grid and Kirkpatrick's hierarchy.
//! `segments::plane_sweep_tree` has the tree itself.

use super::pieces::Pieces;
use crate::backend::step::Bind;
use crate::backend::{Backend, BackendKind};
use crate::cascade::Schedule;
use crate::error::Result;
use crate::geometry::Xy;
use crate::kernels::locate::method::plane_sweep::{ALL_POINTS, Step};
use crate::locate::query::{Chunk, Points, Steps, Wanted};
use crate::locate::structure::{Listing, ShaderTables, Structure, search_alone, search_async};
use crate::segments::plane_sweep_tree::SweepTree;
use crate::subdivision::CleanMap;

/// The points that one invocation looks at, when only a few are due. A search loops at most 1,200
/// times, so this many stay under the 32,000 after which Mesa's software drivers end all loops.
const POINTS_EACH: u32 = 24;

pub(super) struct PlaneSweep {
    pub(super) pieces: Pieces,
}

impl PlaneSweep {
    pub(super) fn new(backend: &Backend, map: CleanMap, schedule: Schedule) -> Result<Self> {
        let tree = SweepTree::new(backend, map.subdivision, schedule)?;
        Ok(Self { pieces: Pieces::new(backend, tree, map.memberships)? })
    }

    /// Answers those points of a chunk that are `due`, as the kernel defines that.
    pub(super) fn answer_due(&self, steps: &mut Steps, chunk: &mut Chunk, due: u32) -> Result<()> {
        let skips = due != ALL_POINTS && self.backend().kind() == BackendKind::Gpu;
        let stride = chunk.batch.len.div_ceil(if skips { POINTS_EACH } else { 1 });
        let (tree, queries) = (self.pieces.tree.bind(), self.pieces.queries(chunk));
        steps.take(stride, Step { tree, queries, due, stride })
    }

    /// The `Location` word of a point, for a tree that is on rayon.
    pub(super) fn answer_on_rayon(&self, point: Xy) -> u32 {
        let label = self.pieces.tree.bind().unwatched().multilocate(point);
        (&self.pieces.answers).unwatched().get(label)
    }

    /// The label of each point.
    pub(super) async fn labels(&self, points: &[Xy]) -> Result<Vec<u32>> {
        let words = search_async(self, &points, Wanted::All).await?;
        Ok(words.into_iter().map(|word| word - 1).collect())
    }

    pub(super) fn copied(&self, backend: &Backend) -> Result<Self> {
        Ok(Self { pieces: self.pieces.copied_to(backend)? })
    }
}

impl Structure for PlaneSweep {
    fn backend(&self) -> &Backend {
        &self.pieces.backend
    }

    fn list(&self, _: &dyn Points, words: Vec<u32>, max_depth: usize) -> Listing<'_> {
        self.pieces.list(words, max_depth)
    }

    fn answer(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()> {
        self.answer_due(steps, chunk, ALL_POINTS)
    }

    fn search_one(&self, point: Xy) -> Result<u32> {
        match self.backend().kind() {
            BackendKind::Cpu => Ok(self.answer_on_rayon(point)),
            _ => search_alone(self, point),
        }
    }

    fn shader_tables(&self) -> ShaderTables<'_> {
        ShaderTables { grid: None, tree: Some((&self.pieces.tree, &self.pieces.answers)) }
    }

    fn copied_to(&self, backend: &Backend) -> Result<Box<dyn Structure>> {
        Ok(Box::new(self.copied(backend)?))
    }

    fn bytes(&self) -> usize {
        self.pieces.bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Map;
    use crate::subdivision::clean;
    use crate::test_support::{backends, shapes};

    #[test]
    fn every_schedule_builds_the_same_tree_on_every_backend() {
        let small = [Map::new(), shapes::fan(3), shapes::fan(11), shapes::scribbles(1, 12, 9)];
        let large = [
            shapes::comb(700),
            shapes::column(400),
            shapes::discs(40, 4.0),
            shapes::provinces(6, 30),
        ];
        for map in small.iter().chain(&large) {
            let tree = |backend: &Backend, schedule| {
                SweepTree::new(backend, clean(map, false).unwrap().subdivision, schedule)
                    .unwrap()
                    .contents(backend)
            };
            let reference = tree(&Backend::pram(), Schedule::LevelByLevel);
            for backend in backends::all() {
                for schedule in [Schedule::Pipelined, Schedule::LevelByLevel, Schedule::Exclusive] {
                    assert!(tree(&backend, schedule) == reference, "{schedule:?} on {backend}");
                }
            }
        }
    }
}
