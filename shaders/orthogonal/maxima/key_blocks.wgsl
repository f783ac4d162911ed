// x

#include "shared/keyed.wgsl"

var<uniform> block_bits: u32;
var<storage> block_positions: array<u32>;
var<storage> order: array<u32>;
var<storage, read_write> pairs: array<Keyed>;

fn main(i: u32) {
    let row = order[i];
    pairs[i] = Keyed(block_positions[row] >> block_bits, row);
}
