//! What one run means to each of the 16 children of a cell. It is all exact, in integers.
//!
//! A part holds a point if it holds the lower left corner of the point's cell, unless its edges
//! cross a path between the two an odd number of times. The path goes left to the cell's wall, and
//! then down. A run crosses that path oddly just if these add up to an odd number:
//!
//! - its crossings of the ray that goes left from the point, and of the ray from the corner;
//! - its ends that lie left of the wall and between those two rays.
//!
//! The path stays in the cell, so runs that do not come near the cell can be left out. The same
//! count gives the children's corners from their parent's.

use crate::kernels::locate::method::grid::cell::RUN_EDGES;
use crate::kernels::locate::method::grid::run::{MARGIN, SnappedEdge, SnappedRun};

/// In a child's byte, this bit says that the run crosses the ray from the child's corner oddly. The
/// lower bits are the run's edges that come near the child.
pub(crate) const CROSSES_RAY: u32 = 1 << RUN_EDGES;

pub(crate) struct Split {
    /// A byte for each child.
    pub(crate) bytes: [u8; 16],
    /// A bit for each child that some edge comes near.
    pub(crate) touched: u32,
    /// A bit for each child whose corner the run separates from the parent's.
    pub(crate) toggles: u32,
}

/// Each child's column and row.
const COLUMNS: [i32; 16] = [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3];
const ROWS: [i32; 16] = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3];

/// Splits a run among the children, each `2^bits` units wide, of the cell that has this `corner`.
/// `edges` has a bit for each edge that comes near that cell.
#[inline(always)]
pub(crate) fn split_run(run: &SnappedRun, edges: u32, corner: [i32; 2], bits: u32) -> Split {
    let mut children = [0; 16];
    let mut todo = edges | edges_between_rows(run, corner[1], bits);
    while todo != 0 {
        let k = todo.trailing_zeros();
        add_edge(&mut children, run.edge(k as usize % 7), edges & 1 << k, corner, bits);
        todo &= todo - 1;
    }

    let (mut touched, mut toggles) = (0, 0);
    for (child, &byte) in children.iter().enumerate() {
        touched |= u32::from(byte % CROSSES_RAY != 0) << child;
        toggles |= u32::from(byte >= CROSSES_RAY) << child;
    }
    for k in [0, 7] {
        // The children in the rows whose rays are not below this end.
        let first_row = ((run.y[k] - corner[1] + (1 << bits) - 1) >> bits).clamp(0, 4);
        toggles ^= if run.x[k] < corner[0] { 0xffff << (4 * first_row) & 0xffff } else { 0 };
    }
    // The first child has its parent's corner.
    toggles ^= toggles % 2 * 0xffff;
    Split { bytes: children.map(|byte| byte as u8), touched, toggles }
}

/// A bit for each edge that may cross the rays from the corners of some row of children.
#[inline(always)]
fn edges_between_rows(run: &SnappedRun, bottom: i32, bits: u32) -> u32 {
    let rays_below = run.y.map(|y| ((y - bottom + (1 << bits) - 1) >> bits).clamp(0, 4));
    (0..7).fold(0, |edges, k| edges | u32::from(rays_below[k] != rays_below[k + 1]) << k)
}

/// Sets `bit` for each child that an edge comes near, and flips [`CROSSES_RAY`] for each child whose
/// ray it crosses. The loop has no branches, so that it compiles to vector instructions.
#[inline(always)]
fn add_edge(children: &mut [u32; 16], edge: SnappedEdge, bit: u32, [x, y]: [i32; 2], bits: u32) {
    let edge @ SnappedEdge { a: [ax, ay], b: [bx, by] } = edge.upward();
    let (dx, dy) = (bx - ax, by - ay);
    // Sides are counted in widths of a child, and from the cell's centre so that they stay small.
    let centre_side = edge.side([x + (2 << bits), y + (2 << bits)], bits);
    // The edge's line passes through a child and its margin if the side of its corner is in this range.
    let slack = ((MARGIN * (dx.abs() + dy)) >> bits) + 2;
    let (lowest, highest) = (-dx.max(0) - slack, dy - dx.min(0) + slack);
    let (left, right) = (ax.min(bx) - MARGIN - x, ax.max(bx) + MARGIN - x);
    let (first_column, last_column) = (left >> bits, right >> bits);
    let (first_row, last_row) = ((ay - MARGIN - y) >> bits, (by + MARGIN - y) >> bits);
    let [first_ray, end_ray] = [ay, by].map(|end| (end - y + (1 << bits) - 1) >> bits);

    for (child, byte) in children.iter_mut().enumerate() {
        let (column, row) = (COLUMNS[child], ROWS[child]);
        let side = centre_side + (row - 2) * dx - (column - 2) * dy;
        let is_near = (lowest <= side)
            & (side <= highest)
            & (first_column <= column)
            & (column <= last_column)
            & (first_row <= row)
            & (row <= last_row);
        let crosses = (side < 0) & (first_ray <= row) & (row < end_ray);
        *byte ^= (bit & u32::from(is_near).wrapping_neg()) | (u32::from(crosses) * CROSSES_RAY);
    }
}
