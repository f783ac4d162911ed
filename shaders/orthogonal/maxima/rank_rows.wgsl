// Turns rows that have been sorted by block into a permutation and its inverse. One invocation
// takes one position.

#include "shared/keyed.wgsl"

// The sorted output of `key_blocks`. The values are rows.
var<storage> pairs: array<Keyed>;
// For each position, the row there.
var<storage, read_write> order: array<u32>;
// For each row, its position.
var<storage, read_write> positions: array<u32>;

fn main(i: u32) {
    let row = pairs[i].value;
    order[i] = row;
    positions[row] = i;
}
