// x

#include "orthogonal/dominance/weighted.wgsl"
#include "orthogonal/maxima/roles.wgsl"

var<uniform> block_mask: u32;
var<storage> roles: array<u32>;
var<storage> order: array<u32>;
var<storage> second_positions: array<u32>;
var<storage> third_positions: array<u32>;
var<storage, read_write> items: array<Weighted>;

fn main(i: u32) {
    let row = order[i];
    let weight = select(~0u, third_positions[row], (roles[row] & CANNOT_DOMINATE) == 0u);
    items[i] = Weighted(second_positions[row] ^ block_mask, weight, ~0u, row);
}
