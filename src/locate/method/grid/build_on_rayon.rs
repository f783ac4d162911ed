//! The construction of the grid that is tuned for rayon. It makes the same cells as `build`, by the
//! same rule, but goes depth first, so that a cell's entries are still in the cache when it is split.
//!
//! A cell with many entries hands each child to a task of its own. A task writes its words at offsets
//! of its own, which are moved to their final place when it ends.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::build::{Cells, SPARE_QUADS, check_word_count};
use super::filter::{Form, Job, Operations, ROUNDER, prefetch};
use super::plan::Plan;
use crate::backend::Backend;
use crate::backend::step::Kernel;
use crate::error::Result;
use crate::geometry::Xy;
use crate::geometry::location::{OUTSIDE, lower_of};
use crate::kernels::locate::method::grid::build::children::set_bits;
use crate::kernels::locate::method::grid::build::level::{
    CROSSES_CORNER_RAY, HOLDS_CORNER, Link, leaf_flags,
};
use crate::kernels::locate::method::grid::build::rule::{Fate, NO_GROWTH, Rule, grown};
use crate::kernels::locate::method::grid::build::split::split_run;
use crate::kernels::locate::method::grid::build::{fill_top, make_runs, split_entries};
use crate::kernels::locate::method::grid::cell::*;
use crate::kernels::locate::method::grid::run::{MARGIN, RUN_QUADS, Run, SnappedRun};
use crate::kernels::locate::method::grid::tables::GridLayout;

/// The runs that one task snaps.
const TASK_RUNS: usize = 2048;

/// A cell with more entries than this gives each of its children a task.
const TASK_ENTRIES: usize = 2048;

/// The rows of the top table that one task fills.
const TASK_ROWS: usize = 64;

/// A run is fetched this many entries before it is needed.
const LOOK_AHEAD: usize = 6;

/// An entry keeps the position of its run's box without this many low bits.
const DROPPED_BITS: u32 = 12;

#[derive(Clone, Copy, bytemuck::Zeroable)]
struct Entry {
    /// An `edges_word`.
    edges: u32,
    part: u32,
    polygon: u32,
    /// The run and its margin fit in the cell of `2^fit_bits` units that has this point. While the
    /// cells are at least that large, a split needs no geometry to find the one child that gets it.
    position: [u16; 2],
    fit_bits: u8,
    /// `CROSSES_CORNER_RAY` and, for the last entry of a part, `HOLDS_CORNER`.
    flags: u8,
}

/// Where a cell is, and what it has inherited.
#[derive(Clone, Copy)]
struct Cell {
    corner: [i32; 2],
    bits: u32,
    growth: u32,
    lowest: u32,
    cover_list: u32,
}

/// Also returns the parts that come near a crowded cell, with repeats.
pub(super) fn build(
    backend: &Backend,
    plan: &Plan,
    vertices: &[Xy],
    form: Form,
) -> Result<(Cells, Vec<u32>)> {
    let count = plan.run_count as usize;
    let mut quads: Vec<[u32; 4]> =
        bytemuck::zeroed_vec(count * RUN_QUADS as usize + SPARE_QUADS as usize);
    let snapped_start = (quads.as_ptr().addr().wrapping_neg() % 64 / 16) as u32;
    let snapped = bytemuck::cast_slice_mut(
        &mut quads[snapped_start as usize..][..count * RUN_QUADS as usize],
    );
    let (mut runs, mut entries) = (bytemuck::zeroed_vec(count), bytemuck::zeroed_vec(count));
    let tasks = (
        runs.par_chunks_mut(TASK_RUNS),
        snapped.par_chunks_mut(TASK_RUNS),
        entries.par_chunks_mut(TASK_RUNS),
    );
    tasks.into_par_iter().enumerate().for_each(|(task, (runs, snapped, entries))| {
        form.run(MakeRuns {
            plan,
            vertices,
            first: (task * TASK_RUNS) as u32,
            runs,
            snapped,
            entries,
        });
    });

    let top_len = (plan.top.rows * plan.top.columns) as usize;
    let mut words = Vec::with_capacity(top_len + 24 * count);
    words.resize(CHILDREN as usize, OUTSIDE);
    let output = Mutex::new(Output { words, ..Output::default() });
    let shared = Shared { rule: plan.rule, snapped, form, output, links: Mutex::default() };
    let root = Cell {
        corner: [0; 2],
        bits: plan.root_bits,
        growth: NO_GROWTH,
        lowest: OUTSIDE,
        cover_list: OUTSIDE,
    };
    let root_word = shared.task(root, &entries);
    let Output { mut words, crowded_parts, longest_leaf, .. } =
        shared.output.into_inner().unwrap_or_else(PoisonError::into_inner);
    let links = shared.links.into_inner().unwrap_or_else(PoisonError::into_inner);
    check_word_count((words.len() + top_len).max(links.len()))?;

    let top_start = words.len();
    words[0] = root_word;
    words.resize(top_start + top_len, 0);
    let (cells, top) = words.split_at_mut(top_start);
    top.par_chunks_mut(TASK_ROWS * plan.top.columns as usize).enumerate().for_each(
        |(task, band)| {
            let first_row = (task * TASK_ROWS) as u32;
            Band { cells, top: plan.top, first_row, band }.fill(
                root_word,
                [0; 2],
                plan.root_bits - plan.top.top_bits,
            );
        },
    );
    words.shrink_to_fit();

    for stage in [make_runs::Step::NAME, split_entries::Step::NAME, fill_top::Step::NAME] {
        backend.count_dispatch(stage);
    }
    let cells = Cells {
        words: backend.upload(words)?,
        top_start: top_start as u32,
        snapped: backend.upload(quads)?,
        snapped_start,
        runs: backend.upload(runs)?,
        links: backend.upload(links)?,
        longest_leaf,
    };
    Ok((cells, crowded_parts))
}

/// Makes some consecutive runs, and their entries for the root.
struct MakeRuns<'a> {
    plan: &'a Plan,
    vertices: &'a [Xy],
    first: u32,
    runs: &'a mut [Run],
    snapped: &'a mut [SnappedRun],
    entries: &'a mut [Entry],
}

impl Job for MakeRuns<'_> {
    #[inline(always)]
    fn run(self, _: impl Operations) {
        let Self { plan, vertices, first, runs, snapped, entries } = self;
        let (scale, origin) = (plan.lattice.scale(), plan.lattice.origin());
        let mut rings = &plan.rings[plan.ring_of(first)..];
        for (((number, run), snapped), entry) in (first..).zip(runs).zip(snapped).zip(entries) {
            if rings.get(1).is_some_and(|next| next.first_run == number) {
                rings = &rings[1..];
            }
            let ring = rings[0];
            *run = ring.run(number - ring.first_run);
            // Plain loops over arrays compile to vector instructions. `array::map` may not be inlined.
            let mut points = [vertices[run.last_vertex as usize]; 8];
            match vertices[run.first_vertex as usize..].first_chunk::<7>() {
                Some(seven) if run.edge_count == 7 => points[..7].copy_from_slice(seven),
                _ => (0..run.edge_count)
                    .for_each(|k| points[k as usize % 8] = vertices[run.vertex(k) as usize]),
            }
            let (mut low, mut high) = ([i32::MAX; 2], [i32::MIN; 2]);
            for (axis, lanes) in [&mut snapped.x, &mut snapped.y].into_iter().enumerate() {
                for (lane, point) in lanes.iter_mut().zip(&points) {
                    *lane = truncated(point[axis] * scale[axis], origin[axis]);
                    (low[axis], high[axis]) =
                        (low[axis].min(*lane - MARGIN), high[axis].max(*lane + MARGIN));
                }
            }
            let differing = (low[0] ^ high[0]) | (low[1] ^ high[1]);
            *entry = Entry {
                edges: edges_word(number, (1 << run.edge_count) - 1),
                part: ring.part,
                polygon: ring.polygon,
                position: low.map(|it| (it >> DROPPED_BITS) as u16),
                fit_bits: (32 - differing.leading_zeros()).max(DROPPED_BITS) as u8,
                flags: 0,
            };
        }
    }
}

/// What `Lattice::snap` gives for a vertex of the map, in a form that compiles to vector instructions.
#[inline(always)]
fn truncated(scaled: f64, origin: i64) -> i32 {
    ((scaled.trunc() + ROUNDER).to_bits() as i32).wrapping_sub(origin as i32)
}

/// What all tasks share.
struct Shared<'a> {
    rule: Rule,
    snapped: &'a [SnappedRun],
    form: Form,
    output: Mutex<Output>,
    links: Mutex<Vec<Link>>,
}

#[derive(Default)]
struct Output {
    words: Vec<u32>,
    /// Where each block of 16 cells starts in `words`. Only those words hold offsets.
    blocks: Vec<usize>,
    crowded_parts: Vec<u32>,
    longest_leaf: u32,
}

/// The entries of the 16 children of a cell.
type Lists = [Vec<Entry>; 16];

impl Shared<'_> {
    /// Builds all that is under a cell, and returns the cell's word.
    fn task(&self, cell: Cell, entries: &[Entry]) -> u32 {
        if entries.len() > TASK_ENTRIES && self.fate(cell, entries) == Fate::Split {
            let mut lists = Lists::default();
            let children = self.split(cell, entries, &mut lists);
            let words: Vec<u32> = lists
                .into_par_iter()
                .zip(children)
                .map(|(list, child)| self.task(child, &list))
                .collect();
            let all = &mut self.output.lock().unwrap_or_else(PoisonError::into_inner).words;
            all.extend(words);
            return tagged(SPLIT, (all.len() as u32).wrapping_sub(CHILDREN));
        }
        let mut own = Output { words: Vec::with_capacity(32 * entries.len()), ..Output::default() };
        let word = self.add_cell(cell, entries, &mut own, &mut Vec::new());

        let mut all = self.output.lock().unwrap_or_else(PoisonError::into_inner);
        let shift = tagged(0, all.words.len() as u32);
        let moved = |word: u32| if is_answer(word) { word } else { word.wrapping_add(shift) };
        for &block in &own.blocks {
            own.words[block..block + 16].iter_mut().for_each(|word| *word = moved(*word));
        }
        all.words.extend(own.words);
        all.crowded_parts.extend(own.crowded_parts);
        all.longest_leaf = all.longest_leaf.max(own.longest_leaf);
        moved(word)
    }

    #[inline(always)]
    fn fate(&self, cell: Cell, entries: &[Entry]) -> Fate {
        let edges = match entries.len() as u32 {
            count if count > self.rule.max_edges => count,
            _ => entries
                .iter()
                .map(|entry| u32::from(EDGE_COUNTS[edges_of(entry.edges) as usize]))
                .sum(),
        };
        self.rule.fate(cell.bits, cell.growth, entries.len() as u32, edges)
    }

    /// The same within one task. `spare` keeps the lists of earlier splits, for their memory.
    #[inline(always)]
    fn add_cell(
        &self,
        cell: Cell,
        entries: &[Entry],
        own: &mut Output,
        spare: &mut Vec<Lists>,
    ) -> u32 {
        if entries.is_empty() && is_answer(cell.cover_list) {
            return cell.lowest;
        }
        let start = own.words.len() as u32;
        let cover_flag = if is_answer(cell.cover_list) { 0 } else { HAS_COVER_LIST };
        match self.fate(cell, entries) {
            Fate::Split => {
                self.add_children(cell, entries, own, spare);
                return tagged(SPLIT, start);
            }
            Fate::Crowded => {
                own.words.extend([cell.lowest, IS_CROWDED | cover_flag]);
                own.crowded_parts.extend(entries.iter().map(|entry| entry.part));
            }
            Fate::Leaf => {
                own.words.extend([cell.lowest, entries.len() as u32 | cover_flag]);
                own.longest_leaf = own.longest_leaf.max(entries.len() as u32);
                own.words.extend(entries.iter().enumerate().flat_map(|(i, entry)| {
                    let ends_part = entries.get(i + 1).is_none_or(|next| next.part != entry.part);
                    let run = &self.snapped[run_of(entry.edges) as usize];
                    let flags = leaf_flags(run, entry.flags.into(), cell.corner, ends_part);
                    [entry.edges, polygon_word(entry.polygon, flags)]
                }));
            }
        }
        own.words.extend((cover_flag != 0).then_some(cell.cover_list));
        tagged(LEAF, start)
    }

    fn add_children(
        &self,
        cell: Cell,
        entries: &[Entry],
        own: &mut Output,
        spare: &mut Vec<Lists>,
    ) {
        let (block, mut lists) = (own.words.len(), spare.pop().unwrap_or_default());
        own.blocks.push(block);
        own.words.extend([0; 16]);
        let children = self.split(cell, entries, &mut lists);
        for (i, (list, child)) in lists.iter_mut().zip(children).enumerate() {
            own.words[block + i] = self.add_cell(child, list, own, spare);
            list.clear();
        }
        spare.push(lists);
    }

    /// Fills the lists of a cell's children, and returns those children.
    #[inline(always)]
    fn split(&self, cell: Cell, entries: &[Entry], lists: &mut Lists) -> [Cell; 16] {
        let bits = cell.bits - SPLIT_BITS;
        let mut children = [Cell { bits, ..cell }; 16];
        for (i, child) in (0..).zip(&mut children) {
            child.corner = [cell.corner[0] + ((i % 4) << bits), cell.corner[1] + ((i / 4) << bits)];
        }
        self.form.run(SplitCell { shared: self, cell, entries, lists, children: &mut children });
        let total = lists.iter().map(Vec::len).sum::<usize>() as u32;
        let growth = grown(cell.growth, entries.len() as u32, total);
        children.iter_mut().for_each(|child| child.growth = growth);
        children
    }

    /// Notes that a part of `polygon` holds a whole cell.
    #[inline(always)]
    fn add_cover(&self, cell: &mut Cell, polygon: u32) {
        cell.lowest = lower_of(cell.lowest, inside(polygon));
        if cell.cover_list == OUTSIDE {
            cell.cover_list = inside(polygon);
        } else {
            let mut links = self.links.lock().unwrap_or_else(PoisonError::into_inner);
            links.push(Link { key: polygon, value: cell.cover_list });
            cell.cover_list = tagged(LEAF, links.len() as u32 - 1);
        }
    }
}

/// The number of bits in each mask of edges. A table is quicker than the portable `count_ones`.
const EDGE_COUNTS: [u8; 128] = {
    let (mut counts, mut mask) = ([0; 128], 1);
    while mask < 128 {
        counts[mask] = counts[mask / 2] + mask as u8 % 2;
        mask += 1;
    }
    counts
};

/// Sends the entries of one cell to its children, and finds the parts that cover each.
struct SplitCell<'a> {
    shared: &'a Shared<'a>,
    cell: Cell,
    entries: &'a [Entry],
    lists: &'a mut Lists,
    children: &'a mut [Cell; 16],
}

impl Job for SplitCell<'_> {
    #[inline(always)]
    fn run(self, _: impl Operations) {
        let Self { shared, cell, entries, lists, children } = self;
        let (bits, mut touched, mut held) = (cell.bits - SPLIT_BITS, 0, 0);
        for (i, &entry) in entries.iter().enumerate() {
            if let Some(ahead) = entries.get(i + LOOK_AHEAD) {
                // The runs that the next split will need are fetched too. A prefetch of run 0 is free.
                let is_needed = u32::from(ahead.fit_bits) + SPLIT_BITS > bits;
                prefetch(
                    shared
                        .snapped
                        .as_ptr()
                        .wrapping_add(usize::from(is_needed) * run_of(ahead.edges) as usize),
                );
            }
            if u32::from(entry.fit_bits) <= bits {
                let child = child_at(entry.position.map(u32::from), bits - DROPPED_BITS);
                lists[child as usize].push(Entry { flags: 0, ..entry });
                touched |= 1 << child;
            } else {
                let (number, edges) = (run_of(entry.edges), edges_of(entry.edges));
                let split = split_run(&shared.snapped[number as usize], edges, cell.corner, bits);
                for child in set_bits(split.touched).map(|child| child as usize % 16) {
                    let edges = edges_word(number, split.edges[child].into());
                    let flags = ((split.crossings >> child & 1) * CROSSES_CORNER_RAY) as u8;
                    lists[child].push(Entry { edges, flags, ..entry });
                }
                (touched, held) = (touched | split.touched, held ^ split.toggles);
            }
            if entries.get(i + 1).is_none_or(|next| next.part != entry.part) {
                held ^= u32::from(entry.flags) % 2 * 0xffff;
                for child in set_bits(held & touched) {
                    if let Some(last) = lists[child as usize % 16].last_mut() {
                        last.flags |= HOLDS_CORNER as u8;
                    }
                }
                for child in set_bits(held & !touched) {
                    shared.add_cover(&mut children[child as usize % 16], entry.polygon);
                }
                (touched, held) = (0, 0);
            }
        }
    }
}

/// Some rows of the top table.
struct Band<'a> {
    cells: &'a [u32],
    top: GridLayout,
    first_row: u32,
    band: &'a mut [u32],
}

impl Band<'_> {
    /// Fills its share of a square of `2^bits` columns and rows, which is the cell with this word.
    fn fill(&mut self, word: u32, [left, bottom]: [u32; 2], bits: u32) {
        let columns = self.top.columns;
        let end_row = self.first_row + self.band.len() as u32 / columns;
        let (rows, right) = (
            bottom.max(self.first_row)..end_row.min(bottom + (1 << bits)),
            columns.min(left + (1 << bits)),
        );
        if rows.is_empty() || left >= right {
            return;
        }
        let children =
            (tag_of(word) == SPLIT).then(|| &self.cells[offset_of(word) as usize..][..16]);
        if let Some(children) = children.filter(|_| bits > SPLIT_BITS) {
            let bits = bits - SPLIT_BITS;
            for (i, &child) in (0..).zip(children) {
                self.fill(child, [left + ((i % 4) << bits), bottom + ((i / 4) << bits)], bits);
            }
            return;
        }
        for row in rows {
            let start = (row - self.first_row) * columns;
            let words = &mut self.band[(start + left) as usize..(start + right) as usize];
            match children {
                Some(children) => words
                    .iter_mut()
                    .zip(&children[row as usize % 4 * 4..])
                    .for_each(|(word, &child)| *word = child),
                None => words.fill(word),
            }
        }
    }
}
