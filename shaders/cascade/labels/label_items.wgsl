// Updates the labels in the lists that have just become full. One invocation takes one item, finds
// its predecessor in each child by its cross-ranks, and combines their running totals into its own.
// An item from the right child also adds the left child's total to its label.

#include "cascade/labels/family.wgsl"
#include "primitives/merge/arena.wgsl"
#include "primitives/scan/combine.wgsl"
// This defines `Item` for the arena.
#include "shared/order_wide.wgsl"

// How weights are combined: a code that `combine` takes.
var<uniform> operation: u32;
// The first slot of the lists that have become full.
var<uniform> start: u32;
// Where each of those lists and its two children start.
var<storage> families: array<Family>;
// For each slot, the total weight of its list's items up to and including that one.
var<storage, read_write> totals: array<u32>;
// The labels, by item number: the total weight of the items merged so far that come earlier in the
// sequence and whose keys are not greater.
var<storage, read_write> dominated: array<u32>;

// The total weight of the first `count` items of a list.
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
