// Keys each cell by the fragments below and above it, so that a sort brings the cells of one
// trapezoid together. One invocation stands for one cell.
//
// A slab has a cell under each of its entries, and one more on top. So a cell's number is the index
// of the entry above it, plus the number of its slab.

#include "shared/wide_keyed.wgsl"

var<uniform> slab_count: u32;
// The fragments of each slab, from bottom to top.
var<storage> entries: array<WideKeyed>;
// For each slab and for the end, where its entries start.
var<storage> entry_starts: array<u32>;
// Output: the item below in `low`, the item above in `high`, and the cell's number in `value`. A
// missing item is the greatest `u32`.
var<storage, read_write> cells: array<WideKeyed>;
// Output: the slab of each cell.
var<storage, read_write> slab_of: array<u32>;

// The item of an entry, or the greatest `u32` if that entry is not in the slab.
fn item_in(slab: u32, place: u32) -> u32 {
    if place < entry_starts[slab] || place >= entry_starts[slab + 1u] {
        return ~0u;
    }
    return entries[place].low;
}

fn main(cell: u32) {
    var slab = 0u;
    var high = slab_count;
    while high - slab > 1u {
        let middle = (slab + high) / 2u;
        if entry_starts[middle] + middle <= cell { slab = middle; } else { high = middle; }
    }
    cells[cell] = WideKeyed(item_in(slab, cell - slab - 1u), item_in(slab, cell - slab), cell);
    slab_of[cell] = slab;
}
