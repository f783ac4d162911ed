// x

#include "orthogonal/maxima/roles.wgsl"

var<uniform> block_bits: u32;
var<storage> block_positions: array<u32>;
var<storage> roles: array<u32>;
var<storage, read_write> narrowed: array<u32>;

fn main(row: u32) {
    let is_worse = ((block_positions[row] >> (block_bits - 1u)) & 1u) == 1u;
    narrowed[row] = roles[row] | select(CANNOT_BE_DOMINATED, CANNOT_DOMINATE, is_worse);
}
