// Updates the labels of newly full lists on an EREW PRAM, after the terms of `make_scan_terms` have
// been scanned. One invocation takes one item. If it came from the right child, its label gains the
// weight of the left child's items before it.

#include "primitives/scan/combine.wgsl"
#include "shared/wide_keyed.wgsl"

// How weights are combined: a code that `combine` takes.
var<uniform> operation: u32;
// The first slot of the lists that have become full.
var<uniform> start: u32;
// The arena's items. An item's value is its number.
var<storage> items: array<WideKeyed>;
// For each slot, twice its list's number, plus one if it came from the right child.
var<storage> origins: array<u32>;
// Entry i + 1 has the total of the terms of item i's list, up to and including its own.
var<storage> prefixes: array<vec2<u32>>;
// The labels, by item number.
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    if origins[start + i] % 2u == 1u {
        let item = items[start + i].value;
        dominated[item] = combine(operation, prefixes[i + 1u].x, dominated[item]);
    }
}
