// A trapezoid is a run of sorted cells with one key, in slabs that follow each other in one region.
// This flags the first of each, and once they are counted it notes their cells and their slabs.

#include "shared/order_wide.wgsl"

var<uniform> is_counted: u32;
var<uniform> cell_count: u32;
var<storage> cells: array<WideKeyed>;
var<storage> slab_of: array<u32>;
var<storage> walls: array<WideKeyed>;
var<storage, read_write> heads: array<u32>;
var<storage, read_write> trapezoid_of: array<u32>;
var<storage, read_write> bounds: array<u32>;

fn is_head(i: u32) -> bool {
    if i == 0u || i == cell_count {
        return true;
    }
    let slab = slab_of[cells[i].value];
    return precedes(cells[i - 1u], cells[i]) || slab_of[cells[i - 1u].value] + 1u != slab || walls[slab].low == 0u;
}

fn main(i: u32) {
    if is_counted == 0u {
        heads[i] = u32(is_head(i));
        return;
    }
    let cell = cells[i].value;
    let trapezoid = heads[i + 1u] - 1u;
    trapezoid_of[cell] = trapezoid;
    for (var side = 0u; side < 2u; side++) {
        if is_head(i + side) {
            bounds[2u * trapezoid + side] = slab_of[cell] + side;
        }
    }
}
