//! The form of `locate_grid` and `locate_tree` that is tuned for rayon.
//!
//! A query is a chain of dependent loads with branches that cannot be predicted. So points go
//! through in batches, one link of the chain at a time, in loops that do not branch on what they
//! load. Then the processor keeps many cache misses in flight.

use rayon::prelude::*;

use crate::backend::step::{Bind, Kernel};
use crate::backend::view::Unwatched;
use crate::geometry::{Point, Xy, widen};
use crate::kernels::locate::method::grid::cell::{
    CROWDED, LEAF, SPLIT, SPLIT_BITS, UNIFORM, payload_of, tag_of,
};
use crate::kernels::locate::method::grid::lookup::{GridLayout, GridTwin, UNSETTLED};
use crate::kernels::locate::method::grid::search_grid;
use crate::kernels::locate::method::plane_sweep;
use crate::locate::batch::Wanted;
use crate::locate::index::Index;

/// Small enough that what one loop loads is still in the first-level cache for the next.
const BATCH_LEN: usize = 256;
const MAX_TASK_LEN: usize = 32 * BATCH_LEN;

pub(crate) fn search<P: Point>(index: &Index, points: &[P], wanted: Wanted) -> Vec<u32> {
    let tree = index.tree.bind().unwatched();
    let grid = index.grid().map(|grid| grid.bind().unwatched());
    let answers = (&index.answers).unwatched();
    if grid.is_some() {
        index.backend.count_dispatch(search_grid::Step::NAME);
    }
    index.backend.count_dispatch(plane_sweep::Step::NAME);

    let answer = |label: u32| if wanted == Wanted::Label { label + 1 } else { answers.get(label) };
    let by_tree = |point: &P| answer(tree.multilocate(widen(point)));

    let mut found = vec![0; points.len()];
    let task_len =
        (points.len() / (4 * rayon::current_num_threads())).clamp(BATCH_LEN, MAX_TASK_LEN);
    let tasks = found.par_chunks_mut(task_len).zip(points.par_chunks(task_len));
    tasks.for_each(|(found, points)| {
        let Some(grid) = &grid else {
            return found.iter_mut().zip(points).for_each(|(word, point)| *word = by_tree(point));
        };
        with_widest_vectors(
            #[inline(always)]
            || {
                let mut batch = Batch::new();
                for (found, points) in found.chunks_mut(BATCH_LEN).zip(points.chunks(BATCH_LEN)) {
                    batch.label(grid, points, found);
                    for (word, point) in found.iter_mut().zip(points) {
                        *word = if *word == UNSETTLED { by_tree(point) } else { answer(*word) };
                    }
                }
            },
        );
    });
    found
}

/// Runs a job that is inlined here, compiled for AVX2 if the processor has it.
#[inline(always)]
fn with_widest_vectors(job: impl FnOnce()) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2(job: impl FnOnce()) {
            job();
        }
        #[expect(unsafe_code, reason = "`docs/performance.md` has the gain")]
        // SAFETY: the function needs only AVX2, and the processor has just said that it has it.
        return unsafe { with_avx2(job) };
    }
    job();
}

/// A point on its way down the grid.
#[derive(Clone, Copy, Default)]
struct Descent {
    snapped: [u32; 2],
    word: u32,
    index: u16,
    bits: u16,
}

struct Batch {
    descending: [Descent; BATCH_LEN],
    arrived: [Descent; BATCH_LEN],
}

impl Batch {
    fn new() -> Self {
        let descents = [Descent::default(); BATCH_LEN];
        Self { descending: descents, arrived: descents }
    }

    /// Gives each point its label, or [`UNSETTLED`].
    #[inline(always)]
    fn label(&mut self, grid: &GridTwin<Unwatched>, points: &[impl Point], labels: &mut [u32]) {
        let GridLayout { columns, rows, cell_bits } = grid.grid_layout;
        let snap = snapper(grid);
        for (point, cell) in points.iter().zip(&mut *labels) {
            let [x, y] = snap(widen(point));
            let (column, row) = ((x as u32) >> cell_bits, (y as u32) >> cell_bits);
            let is_in_grid = (((x | y) >> 32) as u32 == 0) & (column < columns) & (row < rows);
            *cell =
                if is_in_grid { row.wrapping_mul(columns).wrapping_add(column) } else { u32::MAX };
        }
        let top = grid.grid_words.slice(0..rows * columns);
        labels.iter_mut().for_each(|word| *word = top.get(*word as usize).copied().unwrap_or(0));

        let mut len = 0;
        for (first, words) in (0..).step_by(32).zip(labels.chunks(32)) {
            let mut busy = words
                .iter()
                .rev()
                .fold(0_u32, |busy, &word| busy << 1 | u32::from(tag_of(word) != UNIFORM));
            while busy != 0 {
                let index = first + busy.trailing_zeros() as usize;
                let snapped = snap(widen(&points[index])).map(|it| it as u32);
                self.descending[len % BATCH_LEN] =
                    Descent { snapped, word: labels[index], index: index as u16, bits: 0 };
                (len, busy) = (len + 1, busy & (busy - 1));
            }
        }
        labels.iter_mut().for_each(|word| *word = payload_of(*word));
        self.descend(grid, len, labels);
    }

    /// Takes the first `len` points down to their cells, and settles them there.
    #[inline(always)]
    fn descend(&mut self, grid: &GridTwin<Unwatched>, mut len: usize, labels: &mut [u32]) {
        let mut bits = grid.grid_layout.cell_bits;
        let mut arrived = 0;
        while len > 0 {
            let mut going_on = 0;
            for i in 0..len {
                let descent = Descent { bits: bits as u16, ..self.descending[i % BATCH_LEN] };
                let tag = tag_of(descent.word);
                labels[usize::from(descent.index)] =
                    payload_of(descent.word) | u32::from(tag == CROWDED).wrapping_neg();
                self.arrived[arrived % BATCH_LEN] = descent;
                arrived += usize::from(tag == LEAF);
                self.descending[going_on % BATCH_LEN] = descent;
                going_on += usize::from(tag == SPLIT);
            }
            (len, bits) = (going_on, bits - SPLIT_BITS);
            for descent in &mut self.descending[..len] {
                descent.word = grid.child(descent.word, bits, descent.snapped);
            }
        }

        let arrived = &self.arrived[..arrived];
        let last = grid.grid_words.len() - 1;
        let touched = arrived.iter().fold(0, |touched, descent| {
            let leaf = payload_of(descent.word);
            let line = |line: u32| grid.grid_words.get((leaf + 16 * line).min(last));
            touched ^ line(0) ^ line(1) ^ line(2)
        });
        std::hint::black_box(touched);
        for &Descent { snapped, word, index, bits } in arrived {
            labels[usize::from(index)] = grid.leaf_label(payload_of(word), bits.into(), snapped);
        }
    }
}

/// Snaps to the nearest lattice point, with no conversion and no branch.
///
/// Adding 1.5 × 2^52 leaves a float whose low bits are the rounded integer. A coordinate that is far
/// away or not finite leaves other high bits, and so lands far outside the grid.
fn snapper(grid: &GridTwin<Unwatched>) -> impl Fn(Xy) -> [u64; 2] {
    const ROUNDER: f64 = (3_u64 << 51) as f64;
    let scale = grid.grid_lattice.scale();
    let zero =
        grid.grid_lattice.origin().map(|origin| ROUNDER.to_bits().wrapping_add_signed(origin));
    move |point| [0, 1].map(|i| (point[i] * scale[i] + ROUNDER).to_bits().wrapping_sub(zero[i]))
}
