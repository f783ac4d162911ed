//! Builds the grid's cells in data-parallel steps, one level of splits at a time.
//!
//! `kernels/locate/method/grid/build` lists the steps. For each level, the host reads back one record
//! of totals, so that it can make room for that level's words and for the next level's entries.

use super::plan::Plan;
use crate::backend::{Backend, Buffer};
use crate::error::{Result, within_limit};
use crate::geometry::Xy;
use crate::geometry::location::OUTSIDE;
use crate::kernels::locate::method::grid::build::children::{Children, DESTINATIONS, TILE_LEN};
use crate::kernels::locate::method::grid::build::level::{Block, Entry, Level, Link};
use crate::kernels::locate::method::grid::build::part_totals::PartTotals;
use crate::kernels::locate::method::grid::build::rule::NO_GROWTH;
use crate::kernels::locate::method::grid::build::sizes::Sizes;
use crate::kernels::locate::method::grid::build::summarize::Summary;
use crate::kernels::locate::method::grid::build::write_cells::Starts;
use crate::kernels::locate::method::grid::build::{
    classify_cells, count_children, fill_top, list_crowded, make_runs, mark_ranges,
    scatter_children, split_entries, summarize, write_cells, write_entries, write_links,
};
use crate::kernels::locate::method::grid::cell::{CHILDREN, SPLIT_BITS};
use crate::kernels::locate::method::grid::rings::Rings;
use crate::kernels::locate::method::grid::run::{RUN_QUADS, Run};
use crate::kernels::locate::method::grid::tables::GridLayout;
use crate::kernels::primitives::scan::combine::SUM;
use crate::primitives::arrange::Concatenation;
use crate::primitives::scan::{prefixes, prefixes_of};

/// A cell's word has room for offsets below this.
const MAX_WORDS: u32 = 1 << 30;

/// The snapped runs have this many items to spare, so that on rayon they can start at a cache line.
pub(super) const SPARE_QUADS: u32 = RUN_QUADS - 1;

/// What either construction makes.
pub(super) struct Cells {
    /// The root's word comes first, and the top table last, from `top_start` on.
    pub(super) words: Buffer<u32>,
    pub(super) top_start: u32,
    pub(super) snapped: Buffer<[u32; 4]>,
    pub(super) snapped_start: u32,
    pub(super) runs: Buffer<Run>,
    /// The cover lists of the cells that several parts hold.
    pub(super) links: Buffer<Link>,
    /// The most entries that any leaf has.
    pub(super) longest_leaf: u32,
}

impl Cells {
    /// The same, with the two tables that every search reads in the form that the backend reads fastest.
    pub(super) fn mirrored(self, backend: &Backend) -> Result<Self> {
        Ok(Self {
            words: self.words.mirrored(backend)?,
            snapped: self.snapped.mirrored(backend)?,
            ..self
        })
    }

    pub(super) fn copied_to(&self, backend: &Backend) -> Result<Self> {
        Ok(Self {
            words: backend.copy_of(&self.words)?,
            snapped: backend.copy_of(&self.snapped)?,
            runs: backend.copy_of(&self.runs)?,
            links: backend.copy_of(&self.links)?,
            ..*self
        })
    }

    pub(super) fn bytes(&self) -> usize {
        self.words.bytes() + self.snapped.bytes() + self.runs.bytes() + self.links.bytes()
    }
}

pub(super) fn check_word_count(count: usize) -> Result<u32> {
    within_limit(count, MAX_WORDS, "words in the grid")
}

/// Also returns the parts that come near a crowded cell, with repeats.
pub(super) fn build(
    backend: &Backend,
    plan: &Plan,
    vertices: &Buffer<Xy>,
) -> Result<(Cells, Vec<u32>)> {
    let (run_count, rings) = (plan.run_count, &backend.upload_slice(&plan.rings)?);
    let (mut runs, mut entries) =
        (backend.for_overwriting(run_count)?, backend.for_overwriting(run_count)?);
    let mut snapped = backend.for_overwriting(run_count * RUN_QUADS + SPARE_QUADS)?;
    let step = make_runs::Step {
        lattice: plan.lattice,
        rings: Rings::of(rings),
        vertices,
        runs: &mut runs,
        snapped: &mut snapped,
        entries: &mut entries,
    };
    backend.run(run_count, step)?;

    let (words, links, crowded_parts) = Default::default();
    let mut builder =
        Builder { backend, plan, snapped: &snapped, words, links, crowded_parts, longest_leaf: 0 };
    let mut level = Some(LevelBuffers::root(backend, plan, entries)?);
    while let Some(current) = level {
        level = builder.add_level(&current)?;
    }

    let Builder { words, links, crowded_parts, longest_leaf, .. } = builder;
    let top = GridLayout { top_start: words.len(), ..plan.top };
    check_word_count((top.top_start + top.rows * top.columns) as usize)?;
    let mut words = words.join(backend, top.rows * top.columns)?;
    let squares = top.rows.div_ceil(4) * top.columns.div_ceil(4);
    backend.run(squares, fill_top::Step { top, root_bits: plan.root_bits, words: &mut words })?;

    let (top_start, links) = (top.top_start, links.join(backend, 0)?);
    let cells = Cells { words, top_start, snapped, snapped_start: 0, runs, links, longest_leaf };
    match crowded_parts.len() {
        0 => Ok((cells, Vec::new())),
        _ => Ok((cells, backend.download(crowded_parts.join(backend, 0)?)?)),
    }
}

/// The buffers that a [`Level`] binds.
struct LevelBuffers {
    cell_bits: u32,
    entry_total: u32,
    blocks: Buffer<Block>,
    ranges: Buffer<u32>,
    entries: Buffer<Entry>,
}

impl LevelBuffers {
    /// The root is the first child of a block whose other children are empty.
    fn root(backend: &Backend, plan: &Plan, entries: Buffer<Entry>) -> Result<Self> {
        let block = Block { x: 0, y: 0, growth: NO_GROWTH, lowest: OUTSIDE, cover_list: OUTSIDE };
        let mut ranges = vec![0; 4 * CHILDREN as usize];
        ranges[1] = entries.len();
        let (blocks, ranges) = (backend.upload(vec![block])?, backend.upload(ranges)?);
        Ok(Self { cell_bits: plan.root_bits, entry_total: entries.len(), blocks, ranges, entries })
    }

    fn cell_count(&self) -> u32 {
        self.blocks.len() * CHILDREN
    }

    fn bind(&self) -> Level<'_> {
        let &Self { cell_bits, entry_total, ref blocks, ref ranges, ref entries } = self;
        Level { cell_bits, entry_total, blocks, ranges, entries }
    }
}

/// What is worked out about a level before the host knows its totals. The kernels describe each buffer.
struct Survey {
    sizes: Buffer<Sizes>,
    offsets: Buffer<Sizes>,
    child_bytes: Buffer<[u32; 4]>,
    terms: Buffer<[u32; 2]>,
    prefixes: Buffer<[u32; 2]>,
    slots: Buffer<u32>,
    summary: Summary,
}

struct Builder<'a> {
    backend: &'a Backend,
    plan: &'a Plan,
    snapped: &'a Buffer<[u32; 4]>,
    words: Concatenation,
    links: Concatenation<Link>,
    crowded_parts: Concatenation,
    longest_leaf: u32,
}

impl Builder<'_> {
    /// Writes a level's words, and returns the next level if any of its cells is split.
    fn add_level(&mut self, level: &LevelBuffers) -> Result<Option<LevelBuffers>> {
        let survey = self.survey(level)?;
        let blocks = self.write_words(level, &survey)?;
        self.write_lists(level, &survey)?;
        self.longest_leaf = self.longest_leaf.max(survey.summary.sizes.leaf_entries);
        (blocks.len() > 0).then(|| self.next_level(level, &survey, blocks)).transpose()
    }

    fn survey(&self, level: &LevelBuffers) -> Result<Survey> {
        let (backend, cell_count, len) = (self.backend, level.cell_count(), level.entry_total);
        let (rule, mut sizes) = (self.plan.rule, backend.for_overwriting(cell_count)?);
        backend.run(
            cell_count,
            classify_cells::Step { rule, level: level.bind(), sizes: &mut sizes },
        )?;
        let offsets = prefixes_of::<Sizes>(backend, SUM, &sizes)?;

        let (mut child_bytes, mut terms) =
            (backend.for_overwriting(len)?, backend.for_overwriting(len)?);
        let step = split_entries::Step {
            level: level.bind(),
            sizes: &sizes,
            snapped: self.snapped,
            child_bytes: &mut child_bytes,
            terms: &mut terms,
        };
        backend.run(len, step)?;
        let part_prefixes = prefixes_of::<PartTotals>(backend, SUM, &terms)?;

        let tile_count = len.div_ceil(TILE_LEN);
        let children = Children { parent_total: len, terms: &terms, prefixes: &part_prefixes };
        let counts = &mut backend.for_overwriting(tile_count * DESTINATIONS)?;
        backend.run(tile_count, count_children::Step { children, counts })?;
        let slots = prefixes(backend, SUM, counts)?;

        let summary = &mut backend.for_overwriting(1)?;
        backend.run(
            1,
            summarize::Step { cell_count, tile_count, offsets: &offsets, slots: &slots, summary },
        )?;
        let summary = backend.read_one(summary, 0)?;
        Ok(Survey { sizes, offsets, child_bytes, terms, prefixes: part_prefixes, slots, summary })
    }

    /// Writes the cells and the leaves, and returns the blocks of the next level.
    fn write_words(&mut self, level: &LevelBuffers, survey: &Survey) -> Result<Buffer<Block>> {
        let (backend, cell_count, totals) =
            (self.backend, level.cell_count(), survey.summary.sizes);
        let (start, len) = (self.words.len(), cell_count as usize + totals.leaf_words as usize);
        let next_words = check_word_count(start as usize + len)?;
        check_word_count(next_words as usize + totals.splits as usize * CHILDREN as usize)?;
        let (mut words, mut blocks) =
            (backend.for_overwriting(len as u32)?, backend.for_overwriting(totals.splits)?);
        let step = write_cells::Step {
            starts: Starts {
                words: start,
                next_words,
                leaves: cell_count,
                links: self.links.len(),
            },
            level: level.bind(),
            offsets: &survey.offsets,
            prefixes: &survey.prefixes,
            words: &mut words,
            next_blocks: &mut blocks,
        };
        backend.run(cell_count, step)?;
        if totals.leaf_entries > 0 {
            let step = write_entries::Step {
                leaves_start: cell_count,
                level: level.bind(),
                sizes: &survey.sizes,
                offsets: &survey.offsets,
                snapped: self.snapped,
                words: &mut words,
            };
            backend.run(level.entry_total, step)?;
        }
        self.words.append(words).map(|_| blocks)
    }

    /// Writes the links of cover lists and the parts of crowded cells. Most maps have neither.
    fn write_lists(&mut self, level: &LevelBuffers, survey: &Survey) -> Result<()> {
        let (backend, offsets, totals) = (self.backend, &survey.offsets, survey.summary.sizes);
        if totals.links > 0 {
            let (links_start, mut links) =
                (self.links.len(), backend.for_overwriting(totals.links)?);
            check_word_count(links_start as usize + totals.links as usize)?;
            let step =
                write_links::Step { links_start, level: level.bind(), offsets, links: &mut links };
            backend.run(level.entries.len() - level.entry_total, step)?;
            self.links.append(links)?;
        }
        if totals.crowded > 0 {
            let mut parts = backend.for_overwriting(totals.crowded)?;
            backend.run(
                level.entry_total,
                list_crowded::Step { level: level.bind(), offsets, parts: &mut parts },
            )?;
            self.crowded_parts.append(parts)?;
        }
        Ok(())
    }

    fn next_level(
        &self,
        level: &LevelBuffers,
        survey: &Survey,
        blocks: Buffer<Block>,
    ) -> Result<LevelBuffers> {
        let Survey { offsets, child_bytes, terms, prefixes, slots, summary, .. } = survey;
        let (backend, entry_total) = (self.backend, summary.entries);
        let total = within_limit(
            summary.entries_and_covers as usize,
            MAX_WORDS / 4,
            "entries at one level of the grid",
        )?;
        let mut entries = backend.for_overwriting(total)?;
        let step = scatter_children::Step {
            children: Children { parent_total: level.entry_total, terms, prefixes },
            entries: &level.entries,
            child_bytes,
            offsets,
            slots,
            next_entries: &mut entries,
        };
        backend.run(level.entry_total.div_ceil(TILE_LEN), step)?;
        let mut ranges = backend.zeroed((blocks.len() * CHILDREN).saturating_mul(4))?;
        backend.run(
            total,
            mark_ranges::Step { entry_total, total, entries: &entries, ranges: &mut ranges },
        )?;
        Ok(LevelBuffers {
            cell_bits: level.cell_bits - SPLIT_BITS,
            entry_total,
            blocks,
            ranges,
            entries,
        })
    }
}
