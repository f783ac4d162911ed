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
    /// For each child, a bit for each edge that comes near it.
    pub(crate) edges: [u8; 16],
    /// A bit for each child that some edge comes near.
    pub(crate) touched: u32,
    /// A bit for each child whose corner's ray the run crosses an odd number of times.
    pub(crate) crossings: u32,
    /// A bit for each child whose corner the run separates from the parent's.
    pub(crate) toggles: u32,
}

/// Each child's column and row.
const COLUMNS: [i32; 16] = [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3];
const ROWS: [i32; 16] = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3];

/// The lowest bit of each byte of a word.
const ONES: u32 = 0x0101_0101;

/// Splits a run among the children, each `2^bits` units wide, of the cell that has this `corner`.
/// `edges` has a bit for each edge that comes near that cell.
#[inline(always)]
pub(crate) fn split_run(run: &SnappedRun, edges: u32, corner: [i32; 2], bits: u32) -> Split {
    let Boxes { columns, rows, mut crossings, mut oblique } = Boxes::of(run, edges, corner, bits);
    let mut words = [0; 4];
    for (word, row) in words.iter_mut().zip(rows.to_le_bytes()) {
        *word = columns & (u32::from(row) * ONES);
    }
    while oblique != 0 {
        let k = oblique.trailing_zeros().min(RUN_EDGES - 1);
        let bytes = edge_bytes(run.edge(k as usize), edges & 1 << k, corner, bits);
        words
            .iter_mut()
            .zip(bytemuck::cast::<_, [u32; 4]>(bytes))
            .for_each(|(word, more)| *word ^= u32::from_le(more));
        oblique &= oblique - 1;
    }

    let mut touched = 0;
    for (row, word) in words.iter_mut().enumerate() {
        crossings ^= top_bits_of(*word) << (4 * row);
        *word &= 0x7f * ONES;
        // Adding 127 to a byte carries into its top bit unless the byte is zero.
        touched |= top_bits_of(*word + 0x7f * ONES) << (4 * row);
        *word = word.to_le();
    }
    let mut toggles = crossings;
    for k in [0, 7] {
        // An end that is left of the cell counts for the rows whose rays are not below it.
        let rows = 0xffff << (4 * rays_below(run.y[k] - corner[1], bits)) & 0xffff;
        toggles ^= if run.x[k] < corner[0] { rows } else { 0 };
    }
    // The first child has its parent's corner.
    toggles ^= toggles % 2 * 0xffff;
    Split { edges: bytemuck::cast(words), touched, crossings, toggles }
}

/// The top bit of each byte of a word, as its four low bits.
#[inline(always)]
fn top_bits_of(word: u32) -> u32 {
    (word >> 7 & ONES).wrapping_mul(0x0102_0408) >> 24
}

/// For a height above the cell's bottom, how many rows of children have their rays below it.
#[inline(always)]
fn rays_below(height: i32, bits: u32) -> u32 {
    ((height + (1 << bits) - 1) >> bits).clamp(0, 4) as u32
}

/// What the bounding boxes of a run's edges tell.
///
/// Most edges stay, with their margins, within one row or one column of children. Such an edge comes
/// near just the children that its box meets, and its box has no corner of a child in it. So the box
/// settles all that there is to know of it. The other edges are called *oblique*.
struct Boxes {
    /// A byte for each column, and for each row, with a bit for each settled edge that reaches it.
    columns: u32,
    rows: u32,
    /// A bit for each child whose ray the settled edges cross an odd number of times.
    crossings: u32,
    /// A bit for each oblique edge that comes near the cell, or is level with any of the rays.
    oblique: u32,
}

impl Boxes {
    /// The loop has no branches, so that it compiles to vector instructions with a lane for each edge.
    #[inline(always)]
    fn of(run: &SnappedRun, edges: u32, [x, y]: [i32; 2], bits: u32) -> Self {
        // A bit in each byte from the first to the last. A shift by 32 is made of two halves.
        let bytes_from = |i: i32| ONES << (4 * i.clamp(0, 4)) << (4 * i.clamp(0, 4));
        let bytes_between = |first: i32, last: i32| bytes_from(first) ^ bytes_from(last + 1);
        let (mut next_x, mut next_y) = ([run.x[7]; 8], [run.y[7]; 8]);
        next_x[..7].copy_from_slice(&run.x[1..]);
        next_y[..7].copy_from_slice(&run.y[1..]);

        let mut lanes = [[0; 8]; 3];
        for k in 0..8 {
            let (left, right) = (run.x[k].min(next_x[k]) - x, run.x[k].max(next_x[k]) - x);
            let (bottom, top) = (run.y[k].min(next_y[k]) - y, run.y[k].max(next_y[k]) - y);
            let (first_column, last_column) = ((left - MARGIN) >> bits, (right + MARGIN) >> bits);
            let (first_row, last_row) = ((bottom - MARGIN) >> bits, (top + MARGIN) >> bits);
            let is_oblique = u32::from((first_column != last_column) & (first_row != last_row));
            let settled = is_oblique.wrapping_sub(1);

            let level =
                0xffff << (4 * rays_below(bottom, bits)) ^ 0xffff << (4 * rays_below(top, bits));
            let to_the_right = (0xf << ((right >> bits) + 1).clamp(0, 4) & 0xf) * 0x1111;
            let matters = (edges >> k & 1) | u32::from(level & 0xffff != 0);
            lanes[0][k] = (bytes_between(first_column, last_column) << k) & settled;
            lanes[1][k] = bytes_between(first_row, last_row) << k;
            lanes[2][k] = (level & to_the_right & settled) | (is_oblique & matters) << (16 + k);
        }
        let total = |lanes: [u32; 8]| lanes.into_iter().fold(0, |total, lane| total ^ lane);
        let (columns, rows, both) = (total(lanes[0]), total(lanes[1]), total(lanes[2]));
        Self {
            columns: columns & (edges * ONES),
            rows,
            crossings: both & 0xffff,
            oblique: both >> 16,
        }
    }
}

/// A byte for each child, with `bit` if an edge comes near the child, and [`CROSSES_RAY`] if it crosses
/// the child's ray. The loop has no branches, so that it compiles to vector instructions.
#[inline(always)]
fn edge_bytes(edge: SnappedEdge, bit: u32, [x, y]: [i32; 2], bits: u32) -> [u8; 16] {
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
    let (first_ray, end_ray) = (rays_below(ay - y, bits) as i32, rays_below(by - y, bits) as i32);

    let mut bytes = [0; 16];
    for (child, byte) in bytes.iter_mut().enumerate() {
        let (column, row) = (COLUMNS[child], ROWS[child]);
        let side = centre_side + (row - 2) * dx - (column - 2) * dy;
        let is_near = (lowest <= side)
            & (side <= highest)
            & (first_column <= column)
            & (column <= last_column)
            & (first_row <= row)
            & (row <= last_row);
        let crosses = (side < 0) & (first_ray <= row) & (row < end_ray);
        *byte =
            ((bit & u32::from(is_near).wrapping_neg()) | (u32::from(crosses) * CROSSES_RAY)) as u8;
    }
    bytes
}
