//! The search of the grid that is tuned for rayon.
//!
//! A query is a chain of dependent loads, with branches that cannot be predicted. So points go through
//! in blocks, one link of the chain at a time, in loops that do not branch on what they load. Then the
//! processor keeps many cache misses in flight.

use rayon::prelude::*;

use super::Grid;
use super::filter::{Form, Job, ROUNDER, Signs, prefetch};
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
    fn run(self, signs: impl Fn(&SnappedRun, [i32; 2]) -> Signs) {
        let Self { grid, points, first, found } = self;
        let tables = grid.tables().unwatched();
        let start = grid.layout.snapped_start;
        let runs = tables.grid_snapped.slice(start..start + tables.grid_runs.len() * RUN_QUADS);
        let words = tables.grid_words.slice(0..tables.grid_words.len());
        let search =
            Search::<WANTS_ALL> { grid, tables: &tables, words, runs: bytemuck::cast_slice(runs) };

        let mut block: Block = bytemuck::Zeroable::zeroed();
        for (first, found) in (first..).step_by(BLOCK_LEN).zip(found.chunks_mut(BLOCK_LEN)) {
            points.copy_to(first, &mut block.points[..found.len()]);
            search.look_up_top(&mut block, found);
            let arrived = search.descend(&mut block, found);
            search.test_leaves(&mut block, arrived, found, &signs);
        }
    }
}

/// The state of up to [`BLOCK_LEN`] points. A `u8` is the position of one of them.
#[derive(bytemuck::Zeroable)]
struct Block {
    points: [Xy; BLOCK_LEN],
    snapped: [[u32; 2]; BLOCK_LEN],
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

impl<const WANTS_ALL: bool> Search<'_, WANTS_ALL> {
    /// Snaps the points, and gives each the word of its cell in the top table.
    ///
    /// It rounds to the nearest lattice point, where the twin truncates. Either is within one unit.
    #[inline(always)]
    fn look_up_top(&self, block: &mut Block, found: &mut [u32]) {
        let (lattice, layout) = (self.grid.lattice, self.grid.layout);
        let (scale, shift) = (lattice.scale(), lattice.origin().map(|it| ROUNDER - it as f64));
        let last = layout.last_point().map(|it| ROUNDER + f64::from(it));
        for (snapped, point) in block.snapped.iter_mut().zip(&block.points[..found.len()]) {
            *snapped = [0, 1].map(|i| {
                // Written this way, each comparison is one instruction, and a NaN goes to the border.
                let rounded = point[i] * scale[i] + shift[i];
                let rounded = if rounded > ROUNDER { rounded } else { ROUNDER };
                (if rounded < last[i] { rounded } else { last[i] }).to_bits() as u32
            });
        }
        let top = &self.words[layout.top_start as usize..];
        found.iter_mut().zip(&block.snapped).for_each(|(cell, &at)| *cell = layout.top_cell(at));
        found.iter_mut().for_each(|word| *word = top[*word as usize]);
    }

    /// Takes the points that have no answer yet down to their cells, one level at a time. Returns
    /// how many have arrived at a leaf.
    #[inline(always)]
    fn descend(&self, block: &mut Block, found: &mut [u32]) -> usize {
        let mut len = 0;
        for (first, words) in (0..).step_by(32).zip(found.chunks(32)) {
            let mut busy = match <&[u32; 32]>::try_from(words) {
                // With a known length it compiles to vector instructions.
                Ok(words) => busy_bits(words),
                Err(_) => busy_bits(words),
            };
            while busy != 0 {
                block.descending[len % BLOCK_LEN] = (first + busy.trailing_zeros()) as u8;
                (len, busy) = (len + 1, busy & (busy - 1));
            }
        }
        let (mut arrived, mut bits) = (0, self.grid.layout.top_bits);
        while len > 0 {
            let mut going_on = 0;
            for k in 0..len {
                let i = block.descending[k % BLOCK_LEN];
                let word = found[usize::from(i)];
                let offset = if is_answer(word) { 0 } else { offset_of(word) as usize };
                prefetch(self.words, offset);
                prefetch(self.words, offset + 15);
                (block.arrived[arrived % BLOCK_LEN], block.descending[going_on % BLOCK_LEN]) =
                    (i, i);
                arrived += usize::from(tag_of(word) == LEAF);
                going_on += usize::from(tag_of(word) == SPLIT);
            }
            (len, bits) = (going_on, bits.wrapping_sub(SPLIT_BITS));
            for i in block.descending[..len].iter().map(|&i| usize::from(i)) {
                found[i] =
                    self.words[(offset_of(found[i]) + child_at(block.snapped[i], bits)) as usize];
            }
        }
        arrived
    }

    /// Answers the points that have arrived at a leaf. All their tests go in one queue, so that no
    /// loop's length depends on a single leaf.
    #[inline(always)]
    fn test_leaves(
        &self,
        block: &mut Block,
        arrived: usize,
        found: &mut [u32],
        signs: &impl Fn(&SnappedRun, [i32; 2]) -> Signs,
    ) {
        let (mut queued, mut parity, mut flags_seen) = (0, 0, 0);
        for k in 0..arrived {
            let owner = block.arrived[k % BLOCK_LEN];
            let (i, leaf) = (usize::from(owner), offset_of(found[usize::from(owner)]) as usize);
            let [lowest, flags] = [self.words[leaf], self.words[leaf + 1]];
            (block.ranks[i], flags_seen) = (rank_of(lowest), flags_seen | flags);
            if WANTS_ALL {
                block.hits[i] = u32::from(lowest != OUTSIDE) + 2 * u32::from(flags >= IS_CROWDED);
            }
            let (mut at, mut left) =
                (leaf + LEAF_HEADER_WORDS as usize, entry_count(flags) as usize);
            loop {
                if queued + COPY_LEN > QUEUE_LEN {
                    self.run_queue(block, std::mem::take(&mut queued), &mut parity, signs);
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
        self.run_queue(block, queued, &mut parity, signs);

        let has_crowded = !WANTS_ALL && flags_seen & IS_CROWDED != 0;
        for i in block.arrived[..arrived].iter().map(|&i| usize::from(i)) {
            let mut word = word_of_rank(block.ranks[i]);
            if has_crowded && self.words[offset_of(found[i]) as usize + 1] & IS_CROWDED != 0 {
                word = self.grid.with_tree_on_rayon(left_to_tree(word), block.points[i]);
            }
            found[i] = if WANTS_ALL && block.hits[i] > 1 { SEVERAL } else { word };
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
        signs: &impl Fn(&SnappedRun, [i32; 2]) -> Signs,
    ) {
        let len = len.min(QUEUE_LEN);
        for &[edges, _] in &block.entries[..len.min(LOOK_AHEAD)] {
            prefetch(self.runs, run_of(edges) as usize);
        }
        for k in 0..len {
            prefetch(self.runs, run_of(block.entries[k + LOOK_AHEAD][0]) as usize);
            let (entry @ [edges, flags], i) = (block.entries[k], usize::from(block.owners[k]));
            let snapped = block.snapped[i];
            let Signs { above, right, close } =
                signs(&self.runs[run_of(edges) as usize], snapped.map(|it| it as i32));
            let level = (above ^ above >> 1) & 0x7f;
            if close & (level | edges) & 0x7f == 0 {
                // An edge that is level with the point crosses its ray if it goes up and has the point
                // on its right, or goes down and has it on its left.
                let crossings = level & (right ^ above);
                let ends_not_above = u32::from((!above as u8).rotate_left(1));
                *parity ^=
                    (crossings ^ ((ends_not_above | FLIPS) & flags % ENDS_PART)).count_ones();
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

/// A bit for each of up to 32 words that is not an answer.
#[inline(always)]
fn busy_bits(words: &[u32]) -> u32 {
    words.iter().enumerate().fold(0, |bits, (k, &word)| bits | u32::from(!is_answer(word)) << k)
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
