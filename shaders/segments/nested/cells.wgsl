// The cells of a level's samples, sorted by the fragments below and above them. A trapezoid is a
// run of such cells that have the same two fragments, and lie in consecutive slabs of one region.

#include "shared/order_wide.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> cell_count: u32;
// The output of `key_cells`, sorted.
var<storage> cells: array<WideKeyed>;
// The slab of each cell, by the cell's number.
var<storage> slab_of: array<u32>;
// The left wall of each slab, with its position in `low`. That is 0 just for the first slab of a
// region.
var<storage> walls: array<WideKeyed>;

// Whether the cell at index `i` is the first of its trapezoid. It is also true just past the last
// cell.
fn starts_trapezoid(i: u32) -> bool {
    if i == 0u || i == cell_count {
        return true;
    }
    let slab = slab_of[cells[i].value];
    return precedes(cells[i - 1u], cells[i])
        || slab_of[cells[i - 1u].value] + 1u != slab
        || walls[slab].low == 0u;
}
