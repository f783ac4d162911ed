// Halves each block of rows on one axis, so that only the better half may dominate, and only the
// worse half may be dominated. One invocation takes one row.

#include "orthogonal/maxima/roles.wgsl"

// A block has two to this power positions.
var<uniform> block_bits: u32;
// Each row's position, by block and then on the axis.
var<storage> block_positions: array<u32>;
// Each row's flags in the enclosing subproblem.
var<storage> roles: array<u32>;
// Its flags in the new subproblem.
var<storage, read_write> narrowed: array<u32>;

fn main(row: u32) {
    let is_worse = ((block_positions[row] >> (block_bits - 1u)) & 1u) == 1u;
    narrowed[row] = roles[row] | select(CANNOT_BE_DOMINATED, CANNOT_DOMINATE, is_worse);
}
