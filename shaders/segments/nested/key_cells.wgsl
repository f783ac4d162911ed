// Keys each cell by the items below and above it.

#include "shared/order_wide.wgsl"

var<uniform> slab_count: u32;
var<storage> entries: array<WideKeyed>;
var<storage> entry_starts: array<u32>;
var<storage, read_write> cells: array<WideKeyed>;
var<storage, read_write> slab_of: array<u32>;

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
