// Records the trapezoid of each cell, and the slabs of each trapezoid. One invocation stands for
// one sorted cell. The first and the last cell of a trapezoid each write one of its bounds.

#include "segments/nested/cells.wgsl"

// For each sorted cell and for the end, how many trapezoids start before it.
var<storage> slots: array<u32>;
// Output: the trapezoid of each cell, by the cell's number.
var<storage, read_write> trapezoid_of: array<u32>;
// Output: for each trapezoid, its first slab and the one after its last.
var<storage, read_write> bounds: array<u32>;

fn main(i: u32) {
    let cell = cells[i].value;
    let trapezoid = slots[i + 1u] - 1u;
    trapezoid_of[cell] = trapezoid;
    for (var side = 0u; side < 2u; side++) {
        if starts_trapezoid(i + side) {
            bounds[2u * trapezoid + side] = slab_of[cell] + side;
        }
    }
}
