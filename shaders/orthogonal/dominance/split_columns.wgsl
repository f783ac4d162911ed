// Splits weighted items into the separate keys and weights that a cascading merge takes. One
// invocation takes one item.

#include "orthogonal/dominance/weighted.wgsl"
#include "shared/wide_keyed.wgsl"

var<storage> items: array<Weighted>;
// Each item's key, with the item's index as its value.
var<storage, read_write> keys: array<WideKeyed>;
// Each item's weight.
var<storage, read_write> weights: array<u32>;

fn main(i: u32) {
    let item = items[i];
    keys[i] = WideKeyed(item.key, 0u, i);
    weights[i] = item.weight;
}
