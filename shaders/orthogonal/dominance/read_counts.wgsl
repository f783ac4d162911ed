// Copies each query's label to the output, as its count. One invocation takes one item, and does
// nothing if that is a point.

#include "orthogonal/dominance/weighted.wgsl"

// Numbers below this are points, and the rest are queries.
var<uniform> point_count: u32;
// The labelled items, in any order.
var<storage> items: array<Weighted>;
// One for each query.
var<storage, read_write> counts: array<u32>;

fn main(i: u32) {
    let item = items[i];
    if item.number >= point_count {
        counts[item.number - point_count] = item.label;
    }
}
