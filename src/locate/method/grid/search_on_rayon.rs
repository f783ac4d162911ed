//! The search of the grid that is tuned for rayon.
//!
//! A query is a chain of dependent loads, with branches that cannot be predicted. So points go through
//! in blocks, one link of the chain at a time, in loops that do not branch on what they load. Then the
//! processor keeps many cache misses in flight.

use rayon::prelude::*;

use super::Grid;
use super::filter::{Form, Job, Operations, ROUNDER, Signs, Snapped, Snapping, prefetch};
use crate::backend::step::{Bind, Kernel};
use crate::backend::view::Unwatched;
use crate::geometry::Xy;
use crate::geometry::location::{OUTSIDE, rank_of, word_of_rank};
use crate::kernels::locate::location::left_to_tree;
use crate::kernels::locate::method::grid::cell::*;
use crate::kernels::locate::method::grid::run::{RUN_QUADS, SnappedRun};
use crate::kernels::locate::method::grid::search::Step;
use crate::kernels::locate::method::grid::tables::{SEVERAL, TablesTwin};
use crate::locate::query::{Points, Wanted};

/// Small enough that what one loop loads is still in the first-level cache for the next.
const BLOCK_LEN: usize = 256;

/// The fewest points that are worth waking a thread for, and the most that one task takes.
const MIN_TASK_LEN: usize = 4 * BLOCK_LEN;
const MAX_TASK_LEN: usize = 64 * BLOCK_LEN;

/// A leaf's entries are copied this many at a time, whether it has so many or not.
const COPY_LEN: usize = 8;

/// The tests that are collected before they are run.
const QUEUE_LEN: usize = 1024;

/// A run is fetched this many tests before it is needed.
const LOOK_AHEAD: usize = 16;

/// Answers as many points as `found` has room for, from `first` on.
pub(super) fn search(
    grid: &Grid,
    (points, first): (&dyn Points, usize),
    wanted: Wanted,
    found: &mut [u32],
    form: Form,
) {
    grid.backend.count_dispatch(Step::NAME);
    let task = |start: usize, found: &mut [u32]| match wanted {
        Wanted::Lowest => form.run(Task::<false> { grid, points, first: first + start, found }),
        Wanted::All => form.run(Task::<true> { grid, points, first: first + start, found }),
    };
    if found.len() <= MIN_TASK_LEN {
        return task(0, found);
    }
    let task_len =
        (found.len() / (4 * rayon::current_num_threads())).clamp(MIN_TASK_LEN, MAX_TASK_LEN);
    found.par_chunks_mut(task_len).enumerate().for_each(|(i, found)| task(i * task_len, found));
}

struct Task<'a, const WANTS_ALL: bool> {
    grid: &'a Grid,
    points: &'a dyn Points,
    first: usize,
    found: &'a mut [u32],
}

impl<const WANTS_ALL: bool> Job for Task<'_, WANTS_ALL> {
    #[inline(always)]
    fn run(self, operations: impl Operations) {
        let Self { grid, points, first, found } = self;
        let tables = grid.tables().unwatched();
        let start = grid.layout.snapped_start;
        let runs = tables.grid_snapped.slice(start..start + tables.grid_runs.len() * RUN_QUADS);
        let words = tables.grid_words.slice(0..tables.grid_words.len());
        let search =
            Search::<WANTS_ALL> { grid, tables: &tables, words, runs: bytemuck::cast_slice(runs) };

        let (lattice, layout) = (grid.lattice, grid.layout);
        let snapping = Snapping {
            scale: lattice.scale(),
            shift: lattice.origin().map(|origin| ROUNDER - origin as f64),
            last: layout.last_point().map(|last| ROUNDER + f64::from(last)),
            top_bits: layout.top_bits,
            columns: layout.columns,
        };
        let mut block: Block = bytemuck::Zeroable::zeroed();
        for (first, found) in (first..).step_by(BLOCK_LEN).zip(found.chunks_mut(BLOCK_LEN)) {
            let len = found.len();
            points.copy_to(first, &mut block.points[..len]);
            let upcoming = points.addresses(first + BLOCK_LEN..first + 2 * BLOCK_LEN);
            block.snap(len, &snapping, upcoming, &operations);
            let descending = search.look_up_top(&mut block, len, &operations);
            let arrived = search.descend(&mut block, descending);
            search.test_leaves(&mut block, arrived, &operations);
            found.copy_from_slice(&block.words[..len]);
        }
    }
}

/// The state of up to [`BLOCK_LEN`] points. A `u8` is the position of one of them.
#[derive(bytemuck::Zeroable)]
struct Block {
    points: [Xy; BLOCK_LEN],
    /// Their positions on the lattice, and their cells in the top table.
    x: [u32; BLOCK_LEN],
    y: [u32; BLOCK_LEN],
    cells: [u32; BLOCK_LEN],
    /// The word of each point's cell, and in the end its answer.
    words: [u32; BLOCK_LEN],
    /// For each point in a leaf, the `rank_of` its lowest polygon so far, and the number of its parts.
    ranks: [u32; BLOCK_LEN],
    hits: [u32; BLOCK_LEN],
    /// The points that are still on their way down, and those that have reached a leaf.
    descending: [u8; BLOCK_LEN],
    arrived: [u8; BLOCK_LEN],
    /// The queue of tests: an entry of a leaf, and the point that is to be tested against it.
    entries: [[u32; 2]; QUEUE_LEN + LOOK_AHEAD],
    owners: [u8; QUEUE_LEN + LOOK_AHEAD],
}

struct Search<'a, const WANTS_ALL: bool> {
    grid: &'a Grid,
    tables: &'a TablesTwin<'a, Unwatched>,
    words: &'a [u32],
    runs: &'a [SnappedRun],
}

impl Block {
    /// Snaps the first `len` points, in groups of eight. Meanwhile it fetches the next block's points
    /// from the `upcoming` addresses.
    ///
    /// It rounds to the nearest lattice point, where the twin truncates. Either is within one unit.
    #[inline(always)]
    fn snap(
        &mut self,
        len: usize,
        snapping: &Snapping,
        upcoming: [*const u8; 2],
        operations: &impl Operations,
    ) {
        for group in 0..len.min(BLOCK_LEN).div_ceil(8) {
            prefetch(upcoming[0].wrapping_add(64 * group));
            prefetch(upcoming[1].wrapping_add(64 * group));
            let Snapped { x, y, cells } =
                operations.snap(snapping, &self.points.as_chunks().0[group]);
            self.x.as_chunks_mut().0[group] = x;
            self.y.as_chunks_mut().0[group] = y;
            self.cells.as_chunks_mut().0[group] = cells;
        }
    }
}

impl<const WANTS_ALL: bool> Search<'_, WANTS_ALL> {
    /// Gives each point the word of its cell in the top table, and returns how many must descend.
    #[inline(always)]
    fn look_up_top(&self, block: &mut Block, len: usize, operations: &impl Operations) -> usize {
        let top = &self.words[self.grid.layout.top_start as usize..];
        let groups =
            block.words.as_chunks_mut::<8>().0.iter_mut().zip(block.cells.as_chunks::<8>().0);
        for (words, cells) in groups.take(len.div_ceil(8)) {
            for k in 0..8 {
                words[k] = top[cells[k] as usize];
            }
        }
        block.words[len..].fill(OUTSIDE);

        let mut descending = 0;
        for (first, words) in (0..).step_by(64).zip(block.words.as_chunks::<64>().0) {
            let mut busy = 0;
            for group in 0..8 {
                busy |=
                    u64::from(operations.unanswered(&words.as_chunks().0[group])) << (8 * group);
            }
            while busy != 0 {
                block.descending[descending % BLOCK_LEN] = (first + busy.trailing_zeros()) as u8;
                (descending, busy) = (descending + 1, busy & (busy - 1));
            }
        }
        descending
    }

    /// Takes `len` points down to their cells, one level at a time. Returns how many have arrived at
    /// a leaf.
    #[inline(always)]
    fn descend(&self, block: &mut Block, mut len: usize) -> usize {
        let (mut arrived, mut bits) = (0, self.grid.layout.top_bits);
        while len > 0 {
            let mut going_on = 0;
            for k in 0..len {
                let i = block.descending[k % BLOCK_LEN];
                let word = block.words[usize::from(i)];
                let offset = if is_answer(word) { 0 } else { offset_of(word) as usize };
                prefetch(self.words.as_ptr().wrapping_add(offset));
                prefetch(self.words.as_ptr().wrapping_add(offset + 15));
                (block.arrived[arrived % BLOCK_LEN], block.descending[going_on % BLOCK_LEN]) =
                    (i, i);
                arrived += usize::from(tag_of(word) == LEAF);
                going_on += usize::from(tag_of(word) == SPLIT);
            }
            (len, bits) = (going_on, bits.wrapping_sub(SPLIT_BITS));
            for i in block.descending[..len].iter().map(|&i| usize::from(i)) {
                block.words[i] = self.words[(offset_of(block.words[i])
                    + child_at([block.x[i], block.y[i]], bits))
                    as usize];
            }
        }
        arrived
    }

    /// Answers the points that have arrived at a leaf. All their tests go in one queue, so that no
    /// loop's length depends on a single leaf.
    #[inline(always)]
    fn test_leaves(&self, block: &mut Block, arrived: usize, operations: &impl Operations) {
        let (mut queued, mut parity, mut flags_seen) = (0, 0, 0);
        for k in 0..arrived {
            let owner = block.arrived[k % BLOCK_LEN];
            let (i, leaf) =
                (usize::from(owner), offset_of(block.words[usize::from(owner)]) as usize);
            let [lowest, flags] = [self.words[leaf], self.words[leaf + 1]];
            (block.ranks[i], flags_seen) = (rank_of(lowest), flags_seen | flags);
            if WANTS_ALL {
                block.hits[i] = u32::from(lowest != OUTSIDE) + 2 * u32::from(flags >= IS_CROWDED);
            }
            let (mut at, mut left) =
                (leaf + LEAF_HEADER_WORDS as usize, entry_count(flags) as usize);
            loop {
                if queued + COPY_LEN > QUEUE_LEN {
                    self.run_queue(block, std::mem::take(&mut queued), &mut parity, operations);
                }
                // The top table follows all leaves, and is longer than one copy.
                let entries = bytemuck::cast_slice(&self.words[at..at + 2 * COPY_LEN]);
                block.entries[queued..queued + COPY_LEN].copy_from_slice(entries);
                block.owners[queued..queued + COPY_LEN].fill(owner);
                queued += left.min(COPY_LEN);
                if left <= COPY_LEN {
                    break;
                }
                (at, left) = (at + 2 * COPY_LEN, left - COPY_LEN);
            }
        }
        self.run_queue(block, queued, &mut parity, operations);

        let has_crowded = !WANTS_ALL && flags_seen & IS_CROWDED != 0;
        for i in block.arrived[..arrived].iter().map(|&i| usize::from(i)) {
            let mut word = word_of_rank(block.ranks[i]);
            if has_crowded && self.words[offset_of(block.words[i]) as usize + 1] & IS_CROWDED != 0 {
                word = self.grid.with_tree_on_rayon(left_to_tree(word), block.points[i]);
            }
            block.words[i] = if WANTS_ALL && block.hits[i] > 1 { SEVERAL } else { word };
        }
    }

    /// Runs the first `len` tests. `parity` is that of the crossings of the part that is under way,
    /// which may go on in the next queue.
    #[inline(always)]
    fn run_queue(
        &self,
        block: &mut Block,
        len: usize,
        parity: &mut u32,
        operations: &impl Operations,
    ) {
        let len = len.min(QUEUE_LEN);
        for &[edges, _] in &block.entries[..len.min(LOOK_AHEAD)] {
            prefetch(self.runs.as_ptr().wrapping_add(run_of(edges) as usize));
        }
        for k in 0..len {
            prefetch(
                self.runs.as_ptr().wrapping_add(run_of(block.entries[k + LOOK_AHEAD][0]) as usize),
            );
            let (entry @ [edges, flags], i) = (block.entries[k], usize::from(block.owners[k]));
            let snapped = [block.x[i], block.y[i]];
            let Signs { above, crossings, is_in_doubt } = operations
                .signs(&self.runs[run_of(edges) as usize], [snapped[0] as i32, snapped[1] as i32]);
            if !is_in_doubt {
                let ends_not_above = u32::from((!above as u8).rotate_left(1));
                *parity ^=
                    (crossings ^ ((ends_not_above | FLIPS) & (flags % ENDS_PART))).count_ones();
            } else {
                let (is_odd, is_on) = test_exactly(self.tables, entry, snapped, block.points[i]);
                *parity ^= u32::from(is_odd);
                if is_on {
                    block.ranks[i] = block.ranks[i].min(rank_of(on_boundary(flags >> FLAG_BITS)));
                    block.hits[i] += u32::from(WANTS_ALL);
                }
            }
            let ends_part = flags / ENDS_PART;
            let is_hit = *parity & ends_part & 1;
            block.ranks[i] =
                block.ranks[i].min(rank_of(inside(flags >> FLAG_BITS)) | is_hit.wrapping_sub(1));
            if WANTS_ALL {
                block.hits[i] += is_hit;
            }
            *parity &= !ends_part;
        }
    }
}

#[cold]
#[inline(never)]
fn test_exactly(
    tables: &TablesTwin<Unwatched>,
    entry: [u32; 2],
    snapped: [u32; 2],
    point: Xy,
) -> (bool, bool) {
    tables.test_entry(entry, snapped, point)
}
