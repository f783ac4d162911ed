//! The grid that stands in front of the tree: uniform at the top, and split where edges are dense.
//!
//! It is a filter on integers. It answers a point only if rounding cannot have changed the answer,
//! and leaves the rest to the tree.

mod frame;
pub(crate) mod search_on_rayon;
pub(crate) mod search_on_software;
mod tuned;

use crate::backend::step::Kernel;
use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::Result;
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::cell::{SPLIT_BITS, SPLIT_SIDE, TAG_BITS};
use crate::kernels::locate::method::grid::level::{Block, Level, Shape};
use crate::kernels::locate::method::grid::lookup::{Grid as BoundGrid, GridLayout};
use crate::kernels::locate::method::grid::snap::Link;
use crate::kernels::locate::method::grid::stroke::Stroke;
use crate::kernels::locate::method::grid::{bin, classify, fill, label, snap, tally};
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::lattice::Lattice;
use crate::primitives::arrange::Concatenation;
use crate::primitives::scan::{offsets_from_counts, prefixes};
use crate::primitives::sort::{Runs, runs, sorted};
use frame::MIN_CELL_BITS;

/// A cell with more strokes than this is split, if that helps.
const SPLIT_ABOVE: u32 = 8;

/// Every offset must fit in a cell's word.
const MAX_WORDS: u32 = u32::MAX >> TAG_BITS;
const WORDS: &str = "words in the grid";

/// The edges of a map, cut where they meet, as closed loops of links between nodes.
#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) nodes: Vec<Xy>,
    pub(crate) links: Vec<Link>,
}

pub(crate) struct Grid {
    lattice: Lattice,
    layout: GridLayout,
    words: Buffer<u32>,
}

impl Grid {
    pub(crate) fn new(backend: &Backend, outline: Outline) -> Result<Self> {
        let (lattice, shape) = frame::fit(&outline);
        let Shape { columns, rows, cell_bits } = shape;
        let layout = GridLayout { columns, rows, cell_bits };
        let (mut strokes, parents) = snap(backend, lattice, outline)?;
        if let Some(strokes) = strokes.on_rayon() {
            backend.count_dispatch(fill::Step::NAME);
            return Ok(Self {
                lattice,
                layout,
                words: backend.upload(tuned::words(shape, strokes)?)?,
            });
        }
        let mut draft = Draft {
            shape,
            blocks: backend.upload(vec![Block::default()])?,
            parents,
            block_numbers: backend.upload(vec![0, 1])?,
        };
        let mut words = Concatenation::default();
        while draft.blocks.len() > 0 {
            draft = draft.finish(backend, &strokes, &mut words)?;
        }
        Ok(Self { lattice, layout, words: words.join(backend, 0)?.mirrored(backend)? })
    }

    pub(crate) fn bind(&self) -> BoundGrid<'_> {
        BoundGrid { grid_lattice: self.lattice, grid_layout: self.layout, grid_words: &self.words }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.words.bytes()
    }
}

fn snap(
    backend: &Backend,
    lattice: Lattice,
    outline: Outline,
) -> Result<(Buffer<Stroke>, Buffer<Keyed>)> {
    let (nodes, links) = (&backend.upload(outline.nodes)?, &backend.upload(outline.links)?);
    let mut snapped = (backend.zeroed(links.len())?, backend.zeroed(links.len())?);
    let (strokes, members) = &mut snapped;
    backend.run(links.len(), snap::Step { lattice, nodes, links, strokes, members })?;
    Ok(snapped)
}

/// A level whose blocks are known, but not yet its cells.
struct Draft {
    shape: Shape,
    blocks: Buffer<Block>,
    /// The pairs of a cell and a stroke on the level above.
    parents: Buffer<Keyed>,
    /// For each cell on the level above, how many before it were split.
    block_numbers: Buffer<u32>,
}

/// Running sums over a level's members, of what [`grid_tally`] finds.
struct Tallies {
    rightward_sums: Buffer<u32>,
    upward_sums: Buffer<u32>,
    endpoint_sums: Buffer<u32>,
}

impl Draft {
    fn level(&self) -> Level<'_> {
        Level { shape: self.shape, blocks: &self.blocks }
    }

    fn cell_count(&self) -> u32 {
        self.blocks.len() * self.shape.rows * self.shape.columns
    }

    /// The pairs of a cell and a stroke that comes near it, sorted by cell.
    fn members(&self, backend: &Backend, strokes: &Buffer<Stroke>) -> Result<Buffer<Keyed>> {
        let (level, Self { parents, block_numbers, .. }) = (self.level(), self);
        let bin = |counting, slots: &mut _, members: &mut _| {
            let step =
                bin::Step { level, counting, strokes, parents, block_numbers, slots, members };
            backend.run(parents.len(), step)
        };
        let mut counts = backend.zeroed(parents.len())?;
        bin(1, &mut counts, &mut backend.zeroed(0)?)?;
        let (mut slots, len) =
            offsets_from_counts(backend, &counts, MAX_LEN, "strokes in the grid")?;
        let mut members = backend.zeroed(len)?;
        bin(0, &mut slots, &mut members)?;
        sorted(backend, members, self.cell_count() - 1)
    }

    fn tally(
        &self,
        backend: &Backend,
        strokes: &Buffer<Stroke>,
        members: &Buffer<Keyed>,
    ) -> Result<Tallies> {
        let (level, len) = (self.level(), members.len());
        let [rightward, upward, endpoints] =
            &mut [backend.zeroed(len)?, backend.zeroed(len)?, backend.zeroed(len)?];
        backend.run(len, tally::Step { level, strokes, members, rightward, upward, endpoints })?;
        Ok(Tallies {
            rightward_sums: prefixes(backend, SUM, rightward)?,
            upward_sums: prefixes(backend, SUM, upward)?,
            endpoint_sums: prefixes(backend, SUM, endpoints)?,
        })
    }

    /// Appends this level's cells and leaves to `grid`, and returns the next level.
    fn finish(
        self,
        backend: &Backend,
        strokes: &Buffer<Stroke>,
        grid: &mut Concatenation,
    ) -> Result<Self> {
        let (level, cell_count, offset) = (self.level(), self.cell_count(), grid.len());
        let pairs = self.members(backend, strokes)?;
        let Runs { items: members, starts } = &runs(backend, &pairs, cell_count)?;
        let Tallies { rightward_sums, upward_sums, endpoint_sums } =
            &self.tally(backend, strokes, &pairs)?;

        let cell_bits = self.shape.cell_bits - SPLIT_BITS;
        let split_above = if cell_bits < MIN_CELL_BITS { u32::MAX } else { SPLIT_ABOVE };
        let [splits, leaf_sizes] = &mut [backend.zeroed(cell_count)?, backend.zeroed(cell_count)?];
        let classify = classify::Step { split_above, starts, endpoint_sums, splits, leaf_sizes };
        backend.run(cell_count, classify)?;

        let room = MAX_WORDS - offset - cell_count;
        let (leaf_starts, leaf_words) = &offsets_from_counts(backend, leaf_sizes, room, WORDS)?;
        let room = (room - leaf_words) / (SPLIT_SIDE * SPLIT_SIDE);
        let (block_numbers, block_count) =
            offsets_from_counts(backend, splits, room, "blocks in the grid")?;

        let mut words = backend.zeroed(cell_count + leaf_words)?;
        let mut blocks = backend.zeroed(block_count)?;
        let label = label::Step {
            level,
            next_offset: offset + words.len(),
            starts,
            rightward_sums,
            upward_sums,
            block_numbers: &block_numbers,
            next_blocks: &mut blocks,
            words: &mut words,
        };
        backend.run(cell_count, label)?;
        let fill = fill::Step {
            level,
            offset,
            cell_count,
            strokes,
            members,
            starts,
            splits,
            leaf_starts,
            words: &mut words,
        };
        backend.run(cell_count, fill)?;
        grid.append(words)?;

        let shape = Shape { columns: SPLIT_SIDE, rows: SPLIT_SIDE, cell_bits };
        Ok(Self { shape, blocks, parents: pairs, block_numbers })
    }
}
