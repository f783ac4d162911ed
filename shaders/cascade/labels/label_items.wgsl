// Labels the items of the lists that have just become full, from their predecessors in both children.

#include "cascade/labels/family.wgsl"
#include "primitives/merge/arena.wgsl"
#include "primitives/scan/combine.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> operation: u32;
var<uniform> start: u32;
var<storage> families: array<Family>;
var<storage, read_write> totals: array<u32>;
var<storage, read_write> dominated: array<u32>;

// The total of the first so many items of a list.
fn total(list_start: u32, count: u32) -> u32 {
    if count == 0u {
        return identity(operation);
    }
    return totals[list_start + count - 1u];
}

fn main(i: u32) {
    let slot = start + i;
    let origin = origins[slot];
    let family = families[origin / 2u];
    let rank = ranks[slot];
    let left = total(family.first_start, rank);
    let right = total(family.second_start, slot + 1u - family.start - rank);
    totals[slot] = combine(operation, left, right);
    if origin % 2u == 1u {
        let item = items[slot].value;
        dominated[item] = combine(operation, left, dominated[item]);
    }
}
