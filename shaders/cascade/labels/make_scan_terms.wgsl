// Prepares the labels of newly full lists on an EREW PRAM, where many items may not read one
// predecessor's total (Atallah, Cole and Goodrich, §7). One invocation takes one item, and writes
// its term for a scan by list. Only an item from the left child contributes its weight.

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
// The weights, by item number.
var<storage> weights: array<u32>;
// For each item, the weight to scan and the number of its list.
var<storage, read_write> terms: array<vec2<u32>>;

fn main(i: u32) {
    let item = items[start + i].value;
    let origin = origins[start + i];
    terms[i] = vec2(select(weights[item], identity(operation), origin % 2u == 1u), origin / 2u);
}
