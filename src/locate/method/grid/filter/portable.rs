//! The filter in plain Rust, for any processor.

use super::Signs;
use crate::kernels::locate::method::grid::run::{FILTER_ERROR, FILTER_MARGIN, SnappedRun};

#[inline(always)]
pub(super) fn signs(run: &SnappedRun, [x, y]: [i32; 2]) -> Signs {
    let (xs, ys) = (run.x.map(|it| (x - it) as f32), run.y.map(|it| (y - it) as f32));
    let mut signs = Signs { above: 0, right: 0, close: 0 };
    for k in 0..8 {
        let ([ax, ay], [bx, by]) = ([xs[k], ys[k]], [xs[7.min(k + 1)], ys[7.min(k + 1)]]);
        let product = ax * by;
        let side = product - ay * bx;
        let reach = (ax.abs() + ay.abs()) + (bx.abs() + by.abs());
        signs.above |= u32::from(ay < 0.0) << k;
        signs.right |= u32::from(side.is_sign_negative()) << k;
        signs.close |=
            u32::from(side.abs() <= FILTER_MARGIN * reach + FILTER_ERROR * product.abs()) << k;
    }
    signs
}
