// In space, rows go in order of the first axis, keyed by the second and weighed by the third. A row
// is dominated if its label, the least weight of those before it with lower keys, is below its own.

#include "orthogonal/dominance/weighted.wgsl"
#include "orthogonal/maxima/subproblem.wgsl"

var<uniform> is_labelled: u32;
var<uniform> block_mask: u32;
var<storage> order: array<u32>;
var<storage> second_places: array<u32>;
var<storage> third_places: array<u32>;
var<storage, read_write> items: array<Weighted>;
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    if is_labelled == 0u {
        let row = order[i];
        let weight = select(~0u, third_places[row], (roles[row] & NO_RIVAL) == 0u);
        items[i] = Weighted(second_places[row] ^ block_mask, weight, ~0u, row);
        return;
    }
    let item = items[i];
    if item.label < item.weight && (roles[item.number] & NO_VICTIM) == 0u && item.label < third_places[item.number] {
        dominated[item.number] = 1u;
    }
}
