// Within each block, lets only the better half dominate, and only the worse half be dominated.

#include "orthogonal/maxima/subproblem.wgsl"

var<storage, read_write> narrowed: array<u32>;

fn main(row: u32) {
    let is_worse = ((block_places[row] >> (block_bits - 1u)) & 1u) == 1u;
    narrowed[row] = roles[row] | select(NO_VICTIM, NO_RIVAL, is_worse);
}
