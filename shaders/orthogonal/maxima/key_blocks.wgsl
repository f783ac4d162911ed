// Keys each row by its block, so that a stable sort orders the rows by block and then on one axis.
// One invocation takes one position on that axis.

#include "shared/keyed.wgsl"

// A row's block is its entry of `block_positions`, shifted right by this many bits.
var<uniform> block_bits: u32;
var<storage> block_positions: array<u32>;
// The rows, in order of the axis.
var<storage> order: array<u32>;
// In the same order, the block as the key and the row as the value.
var<storage, read_write> pairs: array<Keyed>;

fn main(i: u32) {
    let row = order[i];
    pairs[i] = Keyed(block_positions[row] >> block_bits, row);
}
