//! The form of `locate_grid` and `locate_tree` that is tuned for rayon.
//!
//! A query is a chain of dependent loads with branches that cannot be predicted. So points go
//! through in batches, one link of the chain at a time, in loops that do not branch on what they
//! load. Then the processor keeps many cache misses in flight.

use rayon::prelude::*;

use super::batch::Wanted;
use super::index::Index;
use crate::backend::step::{Bind, Kernel};
use crate::backend::view::Unwatched;
use crate::geometry::{Point, Xy, widen};
use crate::kernels::lib::cell::{CROWDED, LEAF, SPLIT, SPLIT_BITS, UNIFORM, payload_of, tag_of};
use crate::kernels::lib::grid::{GridLayout, GridTwin, UNSETTLED};
use crate::kernels::{locate_grid, locate_tree};

/// Small enough that what one loop loads is still in the first-level cache for the next.
const BATCH_LEN: usize = 256;
const TASK_LEN: usize = 32 * BATCH_LEN;

pub(super) fn search<P: Point>(index: &Index, points: &[P], wanted: Wanted) -> Vec<u32> {
    let tree = index.tree.bind().unwatched();
    let grid = index.grid().map(|grid| grid.bind().unwatched());
    let answers = (&index.answers).unwatched();
    if grid.is_some() {
        index.backend.count_dispatch(locate_grid::Step::NAME);
    }
    index.backend.count_dispatch(locate_tree::Step::NAME);

    let mut found = vec![0; points.len()];
    found.par_chunks_mut(TASK_LEN).zip(points.par_chunks(TASK_LEN)).for_each(|(found, points)| {
        let mut batch = Batch::new();
        for (found, points) in found.chunks_mut(BATCH_LEN).zip(points.chunks(BATCH_LEN)) {
            match &grid {
                Some(grid) => batch.label(grid, points, found),
                None => found.fill(UNSETTLED),
            }
            for (word, point) in found.iter_mut().zip(points) {
                let label = if *word == UNSETTLED { tree.multilocate(widen(point)) } else { *word };
                *word = if wanted == Wanted::Label { label + 1 } else { answers.get(label) };
            }
        }
    });
    found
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
    #[inline]
    fn label(&mut self, grid: &GridTwin<Unwatched>, points: &[impl Point], labels: &mut [u32]) {
        let GridLayout { columns, rows, cell_bits } = grid.grid_layout;
        let snap = snapper(grid);
        let mut len = 0;
        for ((index, point), label) in (0..).zip(points).zip(&mut *labels) {
            let [x, y] = snap(widen(point));
            let (column, row) = (x >> cell_bits, y >> cell_bits);
            let is_in_grid = (column < u64::from(columns)) & (row < u64::from(rows));
            let cell = (row as u32).wrapping_mul(columns).wrapping_add(column as u32);
            let mask = u32::from(is_in_grid).wrapping_neg();
            let word = grid.grid_words.get(cell & mask) & mask;
            *label = payload_of(word);
            let snapped = [x as u32, y as u32];
            self.descending[len % BATCH_LEN] = Descent { snapped, word, index, bits: 0 };
            len += usize::from(tag_of(word) != UNIFORM);
        }
        self.descend(grid, len, labels);
    }

    /// Takes the first `len` points down to their cells, and settles them there.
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
