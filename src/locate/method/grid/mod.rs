//! The default method: a grid over runs of edges, with a plane-sweep tree for cells that stay crowded.
//!
//! **Input and output.** It is built from the map's rings as they are, with no sweep. Overlaps and
//! crossings need no cutting, because the parity of crossings is kept for each part on its own.
//!
//! **Structure.** The vertices are snapped to an integer lattice, and each ring is cut into *runs* of
//! up to seven edges. One square cell holds the whole map, and a cell with many runs near it is split
//! into 4 × 4 children. A cell that no edge comes near holds its answer. Any other is a *leaf*, which
//! lists its runs. A *top table* skips the first splits, so that most points take one load.
//!
//! **Invariant.** Each leaf knows, for each of its parts, whether the snapped part holds the cell's
//! corner. So a point's answer follows from the runs in its leaf. The true coordinates are read only
//! for an edge within two lattice units of the point, which keeps every answer exact.
//!
//! **Cost.** The lattice allows at most 13 splits, and a leaf has a bounded number of edges, so a query
//! of the grid takes constant time. The rule for splitting keeps the size linear. A cell that is left
//! with too many edges is *crowded*. The plane-sweep tree answers there, in O(log n) time. It is built
//! only if there is such a cell, and only over the parts that come near one.
//!
//! | File | Job |
//! |---|---|
//! | `plan` | Chooses the lattice, the top table and the rule for splitting |
//! | `build` | Builds the cells in steps, on a GPU or the PRAM |
//! | `build_on_rayon`, `search_on_rayon`, `filter` | The forms that are tuned for rayon |
//! | `search_on_software` | The search that is tuned for software adapters |
//! | `list` | Lists all the polygons of a point |

mod build;
mod build_on_rayon;
mod filter;
mod list;
mod plan;
mod search_on_rayon;
mod search_on_software;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::OnceLock;

use build::Cells;
use filter::Form;
use plan::Plan;
pub(crate) use plan::rings_of;

use super::plane_sweep::PlaneSweep;
use crate::backend::step::Bind;
use crate::backend::{Backend, BackendKind, Buffer};
use crate::cascade::Schedule;
use crate::error::Result;
use crate::geometry::location::lower_of;
use crate::geometry::{Map, Xy};
use crate::kernels::locate::location::{cover_in, is_left_to_tree};
use crate::kernels::locate::method::grid::build::level::Link;
use crate::kernels::locate::method::grid::cell::FLAG_BITS;
use crate::kernels::locate::method::grid::search;
use crate::kernels::locate::method::grid::tables::{GridLayout, Tables};
use crate::kernels::locate::method::plane_sweep::IN_CROWDED_CELLS;
use crate::kernels::shared::lattice::Lattice;
use crate::locate::query::{Chunk, Points, Steps, Wanted};
use crate::locate::structure::{
    Listing, ShaderTables, Structure, answered_in_steps, search_alone, search_in_chunks,
};
use crate::subdivision::clean_parts;

/// An entry has room for the numbers of this many polygons.
pub(super) const MAX_POLYGONS: usize = 1 << (32 - FLAG_BITS);

/// Mesa's software drivers end an invocation's loops after about 32,000 iterations in all.
const LOOP_BUDGET: u32 = 30_000;

/// The most iterations that a point takes to reach its leaf, and for each entry there: the entry is
/// tested twice, and each of its seven edges may need an exact sum of nine iterations.
const DESCENT_ITERATIONS: u32 = 40;
const ENTRY_ITERATIONS: u32 = 3 + 7 * 10;

pub(super) struct Grid {
    backend: Backend,
    lattice: Lattice,
    layout: GridLayout,
    cells: Cells,
    vertices: Buffer<Xy>,
    /// For the crowded cells, if there are any.
    tree: Option<PlaneSweep>,
    /// The host's copy of the cover lists, which `locate_all` fetches when it first needs them.
    links: OnceLock<Vec<Link>>,
}

impl Grid {
    pub(super) fn new(backend: &Backend, map: &Map, schedule: Schedule) -> Result<Self> {
        let (plan, vertices) = (Plan::new(map)?, backend.upload_shared(map.vertices())?);
        let (cells, crowded_parts) = match backend.kind() {
            BackendKind::Cpu => {
                build_on_rayon::build(backend, &plan, map.vertices(), Form::best())?
            }
            _ => build::build(backend, &plan, &vertices)?,
        };
        let tree = (!crowded_parts.is_empty()).then(|| {
            let mut is_crowded = vec![false; map.part_count()];
            crowded_parts.into_iter().for_each(|part| is_crowded[part as usize] = true);
            PlaneSweep::new(backend, clean_parts(map, &|part| is_crowded[part], false)?, schedule)
        });
        Ok(Self {
            backend: backend.clone(),
            lattice: plan.lattice,
            layout: GridLayout {
                top_start: cells.top_start,
                snapped_start: cells.snapped_start,
                ..plan.top
            },
            cells: cells.mirrored(backend)?,
            vertices,
            tree: tree.transpose()?,
            links: OnceLock::new(),
        })
    }

    fn tables(&self) -> Tables<'_> {
        Tables {
            grid_lattice: self.lattice,
            grid_layout: self.layout,
            grid_words: &self.cells.words,
            grid_snapped: &self.cells.snapped,
            grid_runs: &self.cells.runs,
            grid_vertices: &self.vertices,
        }
    }

    fn is_on_software(&self) -> bool {
        self.backend.adapter().is_some_and(|adapter| !adapter.is_hardware())
    }

    /// How many points an invocation takes. Only a software adapter gains from more than one.
    fn points_each(&self) -> u32 {
        let iterations = DESCENT_ITERATIONS + self.cells.longest_leaf * ENTRY_ITERATIONS;
        if self.is_on_software() { (LOOP_BUDGET / iterations).clamp(1, 32) } else { 1 }
    }

    /// Has the tree answer the points that the grid has left to it. For `Wanted::All` there are none.
    fn answer_crowded(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()> {
        let tree = self.tree.as_ref().filter(|_| chunk.batch.wants_all == 0);
        tree.map_or(Ok(()), |tree| tree.answer_due(steps, chunk, IN_CROWDED_CELLS))
    }

    /// The same for the word of one point, on rayon.
    fn with_tree_on_rayon(&self, word: u32, point: Xy) -> u32 {
        match &self.tree {
            Some(tree) if is_left_to_tree(word) => {
                lower_of(tree.answer_on_rayon(point), cover_in(word))
            }
            _ => word,
        }
    }
}

impl Structure for Grid {
    fn backend(&self) -> &Backend {
        &self.backend
    }

    fn answer(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()> {
        let (len, points_each) = (chunk.batch.len, self.points_each());
        let step = search::Step { tables: self.tables(), queries: chunk.bind(), points_each };
        steps.take(len.div_ceil(points_each), step)?;
        self.answer_crowded(steps, chunk)
    }

    fn answered(&self, points: &dyn Points, range: Range<usize>, wanted: Wanted) -> Result<Chunk> {
        let backend = &self.backend;
        if backend.kind() == BackendKind::Cpu {
            let mut chunk = Chunk::new(backend, (points, range.clone()), points.is_wide(), wanted)?;
            let found = chunk.found.on_rayon().expect("the backend is rayon");
            search_on_rayon::search(self, (points, range.start), wanted, found, Form::best());
            return Ok(chunk);
        }
        answered_in_steps(self, points, range, wanted)
    }

    fn search(&self, points: &dyn Points, wanted: Wanted, found: &mut [u32]) -> Result<()> {
        match self.backend.kind() {
            BackendKind::Cpu => {
                search_on_rayon::search(self, (points, 0), wanted, found, Form::best());
                Ok(())
            }
            _ if self.is_on_software() => search_on_software::search(self, points, wanted, found),
            _ => search_in_chunks(self, points, wanted, found),
        }
    }

    fn search_one(&self, point: Xy) -> Result<u32> {
        if self.backend.kind() != BackendKind::Cpu {
            return search_alone(self, point);
        }
        Ok(self.with_tree_on_rayon(self.tables().unwatched().answer(point, false), point))
    }

    fn list<'a>(
        &'a self,
        points: &'a dyn Points,
        words: Vec<u32>,
        max_depth: usize,
    ) -> Listing<'a> {
        Box::pin(list::list(self, points, words, max_depth))
    }

    fn shader_tables(&self) -> ShaderTables<'_> {
        let tree = self.tree.as_ref().and_then(|tree| tree.shader_tables().tree);
        ShaderTables { grid: Some(self.tables()), tree }
    }

    fn copied_to(&self, backend: &Backend) -> Result<Box<dyn Structure>> {
        Ok(Box::new(Self {
            backend: backend.clone(),
            cells: self.cells.copied_to(backend)?.mirrored(backend)?,
            vertices: backend.copy_of(&self.vertices)?,
            tree: self.tree.as_ref().map(|tree| tree.copied(backend)).transpose()?,
            links: OnceLock::new(),
            ..*self
        }))
    }

    fn bytes(&self) -> usize {
        self.cells.bytes() + self.vertices.bytes() + self.tree.as_ref().map_or(0, Structure::bytes)
    }
}
