//! A run: up to seven consecutive edges of one ring, and the tests of a point against its edges.
//!
//! A run's eight vertices are snapped to the lattice, and fill one cache line. A shorter run repeats
//! its last vertex. The true vertices stay in the map's own array.
//!
//! All counting of crossings is along the ray that goes left from a point. An edge crosses it if
//! just one of its ends is not above the point, and the point is strictly right of the edge. That
//! is the count for a point moved a little to the left and much less upward, so it has no ties.

use super::cell::{ENDS_LEFT, STARTS_LEFT};
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::geometry::orientation::orient;
use crate::kernels::prelude::*;

/// The items of `vec4<u32>` that a snapped run takes.
pub(crate) const RUN_QUADS: u32 = 4;

/// Snapping moves a point and a vertex by less than one unit each. So a point that is farther than
/// this from a snapped edge, in x or in y, is on the same side of the true edge.
pub(crate) const MARGIN: i32 = 2;

/// Sides are clamped to this size, so that a few differences of coordinates can be added to them.
const MAX_SIDE: i64 = 1 << 30;

record! {
    /// Where a run's true vertices are. All but the last are consecutive.
    struct Run {
        first_vertex: u32,
        /// For the run that closes a ring, this is the ring's first vertex.
        last_vertex: u32,
        edge_count: u32,
    }
}

impl Run {
    /// The number of its vertex `k`. From `edge_count` on, that is the last one.
    #[inline(always)]
    pub(crate) fn vertex(self, k: u32) -> u32 {
        if k < self.edge_count { self.first_vertex + k } else { self.last_vertex }
    }
}

/// The vertices of a run on the lattice.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(crate) struct SnappedRun {
    pub(crate) x: [i32; 8],
    pub(crate) y: [i32; 8],
}

impl SnappedRun {
    /// Views the [`RUN_QUADS`] items of one run.
    #[inline(always)]
    pub(crate) fn of(quads: &[[u32; 4]]) -> &Self {
        &bytemuck::cast_slice(quads)[0]
    }

    #[inline(always)]
    pub(crate) fn edge(&self, k: usize) -> SnappedEdge {
        SnappedEdge { a: [self.x[k], self.y[k]], b: [self.x[k + 1], self.y[k + 1]] }
    }

    /// A bit for the last vertex and one for the first, as `ENDS_LEFT` and `STARTS_LEFT` have them.
    /// They are set for an end that is not above `y`.
    #[inline(always)]
    pub(crate) fn ends_not_above(&self, y: i32) -> u32 {
        (u32::from(self.y[7] <= y) * ENDS_LEFT) | (u32::from(self.y[0] <= y) * STARTS_LEFT)
    }

    /// The same bits, set for an end that is strictly left of `x`.
    #[inline(always)]
    pub(crate) fn ends_left_of(&self, x: i32) -> u32 {
        (u32::from(self.x[7] < x) * ENDS_LEFT) | (u32::from(self.x[0] < x) * STARTS_LEFT)
    }
}

/// An edge on the lattice, from `a` to `b`.
#[derive(Clone, Copy)]
pub(crate) struct SnappedEdge {
    pub(crate) a: [i32; 2],
    pub(crate) b: [i32; 2],
}

impl SnappedEdge {
    /// The same edge, directed so that it does not go down.
    #[inline(always)]
    pub(crate) fn upward(self) -> Self {
        if self.a[1] <= self.b[1] { self } else { Self { a: self.b, b: self.a } }
    }

    /// (b - a) × (point - a), divided by `2^bits`, rounded down and clamped. It is negative just if
    /// the point is strictly right of the edge.
    #[inline(always)]
    pub(crate) fn side(self, [x, y]: [i32; 2], bits: u32) -> i32 {
        let Self { a: [ax, ay], b: [bx, by] } = self;
        let side = i64::from(bx - ax) * i64::from(y - ay) - i64::from(by - ay) * i64::from(x - ax);
        (side >> bits).clamp(-MAX_SIDE, MAX_SIDE) as i32
    }

    /// Whether it crosses the ray that goes left from a point, and whether it is within [`MARGIN`]
    /// of the point.
    #[inline(always)]
    pub(crate) fn test(self, point @ [x, y]: [i32; 2]) -> (bool, bool) {
        let edge @ Self { a: [ax, ay], b: [bx, by] } = self.upward();
        let side = edge.side(point, 0);
        let is_near = (side.abs() <= MARGIN * ((bx - ax).abs() + by - ay))
            & (ax.min(bx) - MARGIN <= x)
            & (x <= ax.max(bx) + MARGIN)
            & (ay - MARGIN <= y)
            & (y <= by + MARGIN);
        ((ay <= y) & (y < by) & (side < 0), is_near)
    }

    /// What to count for an edge that is near a point, from the true coordinates of both; or `None`
    /// if the point is on the edge.
    ///
    /// The true edge takes the place of the snapped one. To keep the ring closed, each of its ends is
    /// joined to the snapped end by a short link, which counts too. Where the next edge is also near,
    /// the same link is counted twice, and cancels. Where it is not, the link is far enough from the
    /// point for the snapped coordinates to tell on which side it is.
    pub(crate) fn crosses_exactly(
        self,
        snapped: [i32; 2],
        [a, b]: [Xy; 2],
        point: Xy,
    ) -> Option<bool> {
        let (side, key) = (orient(a, b, point), sweep_key(point));
        if side == 0
            && (sweep_key(a).min(sweep_key(b))..=sweep_key(a).max(sweep_key(b))).contains(&key)
        {
            return None;
        }
        let (a_is_low, b_is_low) = (a[1] <= point[1], b[1] <= point[1]);
        let link = |[x, y]: [i32; 2], is_low: bool| x < snapped[0] && (y <= snapped[1]) != is_low;
        let crosses = a_is_low != b_is_low && (side < 0) == a_is_low;
        Some(crosses ^ link(self.a, a_is_low) ^ link(self.b, b_is_low))
    }
}

/// The quick filter in `f32` takes the point's offsets from an edge's two ends. It is in doubt if
/// their cross product is small, so that the point is near the edge's line, and their dot product is
/// small or negative, so that it is not far beyond an end. The bound for both is this many times the
/// sizes of the offsets, plus [`FILTER_ERROR`] times one product.
///
/// It is [`MARGIN`], with room for rounding. A point beyond an end needs no doubt: if the edge is level
/// with it, the two products in the cross product have opposite signs, and nothing cancels.
pub(crate) const FILTER_MARGIN: f32 = 3.0;

/// Each of the two products in a side carries two conversions and a rounding, each good to 2^-23.
/// If one is more than twice the other, their difference has the right sign anyway. Otherwise its
/// error is below this, 2^-19, times either.
pub(crate) const FILTER_ERROR: f32 = 1.0 / 524_288.0;
