// Stores the labels that a cascading merge has computed in their items. One invocation takes one
// item.

#include "orthogonal/dominance/weighted.wgsl"

// One for each item, in the same order.
var<storage> labels: array<u32>;
var<storage, read_write> items: array<Weighted>;

fn main(i: u32) {
    let item = items[i];
    items[i] = Weighted(item.key, item.weight, labels[i], item.number);
}
