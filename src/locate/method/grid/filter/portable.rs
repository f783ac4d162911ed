//! The operations in plain Rust, for any processor.

use super::operations::{ROUNDER, Signs, Snapped, Snapping};
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::cell::is_answer;
use crate::kernels::locate::method::grid::run::{FILTER_ERROR, FILTER_MARGIN, SnappedRun};

#[inline(always)]
pub(super) fn signs(run: &SnappedRun, [x, y]: [i32; 2]) -> Signs {
    let mut signs = Signs { above: 0, crossings: 0, is_in_doubt: false };
    for k in 0..8 {
        let offsets = |k: usize| [(x - run.x[k]) as f32, (y - run.y[k]) as f32];
        let ([ax, ay], [bx, by]) = (offsets(k), offsets(7.min(k + 1)));
        let product = ay * bx;
        let (side, dot) = (ax * by - product, ax * bx + ay * by);
        let reach = (ax.abs() + ay.abs()) + (bx.abs() + by.abs());
        let bound = FILTER_MARGIN * reach + FILTER_ERROR * product.abs();
        let (is_above, next_is_above) = (ay < 0.0, by < 0.0);
        signs.above |= u32::from(is_above) << k;
        signs.crossings |= u32::from((is_above != next_is_above) & ((side < 0.0) != is_above)) << k;
        signs.is_in_doubt |= (side.abs() <= bound) & (dot <= bound);
    }
    signs
}

#[inline(always)]
pub(super) fn snap(snapping: &Snapping, points: &[Xy; 8]) -> Snapped {
    let &Snapping { scale, shift, last, top_bits, columns } = snapping;
    let position = |point: Xy, axis: usize| {
        // Written this way, each comparison is one instruction, and a NaN fails the first.
        let rounded = point[axis] * scale[axis] + shift[axis];
        let rounded = if rounded > ROUNDER { rounded } else { ROUNDER };
        (if rounded < last[axis] { rounded } else { last[axis] }).to_bits() as u32
    };
    let mut snapped = Snapped { x: [0; 8], y: [0; 8], cells: [0; 8] };
    for (k, &point) in points.iter().enumerate() {
        (snapped.x[k], snapped.y[k]) = (position(point, 0), position(point, 1));
        snapped.cells[k] = (snapped.y[k] >> top_bits) * columns + (snapped.x[k] >> top_bits);
    }
    snapped
}

#[inline(always)]
pub(super) fn unanswered(words: &[u32; 8]) -> u32 {
    (0..8).fold(0, |bits, k| bits | u32::from(!is_answer(words[k])) << k)
}
