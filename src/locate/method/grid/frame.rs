//! Chooses the grid's lattice, and the shape of its top level. This runs on the host.

use rayon::prelude::*;

use super::Outline;
use crate::geometry::Xy;
use crate::geometry::float::power_of_two;
use crate::kernels::locate::method::grid::level::Shape;
use crate::kernels::locate::method::grid::stroke::MARGIN;
use crate::kernels::shared::lattice::{Lattice, finest_exponent};

/// A cell is at least 16 units wide, so that margins do not swamp it.
pub(super) const MIN_CELL_BITS: u32 = 4;

/// Cells are at most two to this power times as long one way as the other, relative to the map.
const MAX_ASPECT_BITS: i32 = 12;

/// Bounds the loop that walks a stroke through the top level.
const MAX_SIDE: u64 = 4096;

const CELLS_PER_LINK: u64 = 2;
const MIN_CELLS: u64 = 1 << 12;
const MAX_CELLS: u64 = 1 << 22;

pub(super) fn fit(outline: &Outline) -> (Lattice, Shape) {
    let [low, high] = bounds(&outline.nodes);
    let finest = [0, 1].map(|axis| finest_exponent(low[axis], high[axis]));

    // Edges cross the fewest cell sides when they cross as many of one direction as of the other.
    let travel = travel(outline, finest);
    let [x_bits, y_bits] = travel.map(|travel| (travel as f64 + 1.0).log2());
    let excess = ((x_bits - y_bits).round() as i32).clamp(-MAX_ASPECT_BITS, MAX_ASPECT_BITS);
    let coarsening = [excess.max(0), (-excess).max(0)];
    let exponents = [0, 1].map(|axis| finest[axis] - coarsening[axis]);
    let travel = (travel[0] >> coarsening[0]) + (travel[1] >> coarsening[1]);

    let scaled = |point: Xy, axis: usize| (point[axis] * power_of_two(exponents[axis])) as i64;
    let border = i64::from(MARGIN) + 1;
    let origin = [0, 1].map(|axis| scaled(low, axis) - border);
    let extent = [0, 1].map(|axis| (scaled(high, axis) + border - origin[axis]) as u64);

    let budget = (outline.links.len() as u64 * CELLS_PER_LINK).clamp(MIN_CELLS, MAX_CELLS);
    let mut cell_bits = MIN_CELL_BITS;
    loop {
        let [columns, rows] = extent.map(|extent| (extent >> cell_bits) + 1);
        let fits = columns.max(rows) <= MAX_SIDE && columns * rows <= budget;
        if columns * rows == 1 || (fits && travel >> cell_bits <= budget) {
            let shape = Shape { columns: columns as u32, rows: rows as u32, cell_bits };
            return (Lattice::new(origin, exponents), shape);
        }
        cell_bits += 1;
    }
}

fn bounds(nodes: &[Xy]) -> [Xy; 2] {
    let boxes = nodes.par_iter().map(|&node| [node, node]);
    let both = boxes.reduce_with(|[low, high], [other_low, other_high]| {
        [[0, 1].map(|i| low[i].min(other_low[i])), [0, 1].map(|i| high[i].max(other_high[i]))]
    });
    both.unwrap_or_default()
}

/// How far the links run in x and in y, in whole units so that the order of adding cannot matter.
fn travel(outline: &Outline, exponents: [i32; 2]) -> [u64; 2] {
    let scale = exponents.map(power_of_two);
    let lengths = outline.links.par_iter().map(|link| {
        let [tail, head] = [link.tail, link.head].map(|node| outline.nodes[node as usize]);
        [0, 1].map(|axis| (head[axis] * scale[axis] - tail[axis] * scale[axis]).abs() as u64)
    });
    lengths.reduce(|| [0, 0], |a, b| [a[0] + b[0], a[1] + b[1]])
}
