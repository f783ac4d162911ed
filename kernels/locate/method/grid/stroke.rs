//! A piece of an edge, snapped to the lattice.
//!
//! The label of a point is the wrapping sum of the changes of the strokes that a ray to its left
//! crosses. Snapping may tangle the strokes, but they still join up in closed loops, so the sum is
//! right for every point that is more than [`MARGIN`] from all of them.

use crate::backend::step::record;

record! {
    /// It points up: `ay <= by`.
    struct Stroke {
        ax: i32,
        ay: i32,
        bx: i32,
        by: i32,
        /// The label on its right, less the label on its left.
        change: u32,
    }
}

pub(crate) const STROKE_WORDS: u32 = 5;

/// More than snapping can move a point and a stroke apart, in x or in y: under one unit each, and
/// a quarter for rounding a crossing to floats.
pub(crate) const MARGIN: i32 = 3;

impl Stroke {
    /// Positive if the point is left of the stroke's line, and negative if it is right of it.
    #[inline(always)]
    pub(crate) fn side(self, [x, y]: [i32; 2]) -> i64 {
        i64::from(self.bx - self.ax) * i64::from(y - self.ay)
            - i64::from(self.by - self.ay) * i64::from(x - self.ax)
    }

    /// How much [`Self::side`] changes when the point moves by up to one unit in x and in y.
    #[inline(always)]
    pub(crate) fn slack(self) -> i64 {
        i64::from((self.bx - self.ax).abs() + self.by - self.ay)
    }

    /// Its share of the label of a point at height `y`, whose ray goes left only as far as `wall`
    /// and then down along it. Within a cell whose left side is the wall, only the strokes that
    /// touch the cell have a share that varies.
    #[inline(always)]
    pub(crate) fn weight(self, wall: i32, y: i32, is_right: bool) -> u32 {
        let from_a = i32::from(self.ay <= y) * (i32::from(is_right) - i32::from(self.ax < wall));
        let from_b = i32::from(self.by <= y) * (i32::from(is_right) - i32::from(self.bx < wall));
        ((from_a - from_b) as u32).wrapping_mul(self.change)
    }

    #[inline(always)]
    pub(crate) fn weight_at(self, wall: i32, point: [i32; 2]) -> u32 {
        self.weight(wall, point[1], self.side(point) < 0)
    }
}
