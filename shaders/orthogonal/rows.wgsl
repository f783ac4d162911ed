// Points of any dimension, with every coordinate reversed so that the lower is the better.

#include "shared/exact/wide.wgsl"

var<uniform> dimensions: u32;
var<uniform> is_strict: u32;
var<storage> cells: array<U64>;

fn cell(row: u32, column: u32) -> U64 {
    return cells[row * dimensions + column];
}
