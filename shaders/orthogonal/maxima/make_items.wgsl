// Builds the sequence whose labels decide dominance in three dimensions. The rows go in order of
// the first axis, with the second as key and the third as weight. One invocation makes one item. A
// row that may not dominate gets the greatest weight, which changes no minimum.

#include "orthogonal/dominance/weighted.wgsl"
#include "orthogonal/maxima/roles.wgsl"

// The bits of a position that give its block. They are flipped in the key, so that earlier blocks
// have higher keys and do not contribute to a label.
var<uniform> block_mask: u32;
// Each row's flags.
var<storage> roles: array<u32>;
// The rows by block, and then on the first axis.
var<storage> order: array<u32>;
// Each row's position by block, and then on the second axis.
var<storage> second_positions: array<u32>;
// Each row's position on the third axis.
var<storage> third_positions: array<u32>;
// The sequence.
var<storage, read_write> items: array<Weighted>;

fn main(i: u32) {
    let row = order[i];
    let weight = select(~0u, third_positions[row], (roles[row] & CANNOT_DOMINATE) == 0u);
    items[i] = Weighted(second_positions[row] ^ block_mask, weight, ~0u, row);
}
