// Flags the first cell of each trapezoid, so that a prefix sum can number the trapezoids. One
// invocation stands for one sorted cell.

#include "segments/nested/cells.wgsl"

// Output: 1 for each sorted cell that starts a trapezoid, and otherwise 0.
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    flags[i] = u32(starts_trapezoid(i));
}
