// Points of any dimension, stored as the *rows* of a table. Every coordinate is a complemented
// ordinal, so a lower value is a better one, and a maximum comes first in ascending order.

#include "shared/exact/wide.wgsl"

// The number of coordinates in a row.
var<uniform> dimensions: u32;
// 1 if a row must be better in every coordinate to dominate another.
var<uniform> is_strict: u32;
// The coordinates, row by row, each with its low word first.
var<storage> cells: array<U64>;

fn cell(row: u32, column: u32) -> U64 {
    return cells[row * dimensions + column];
}
