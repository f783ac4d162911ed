// Takes each query's label for its count.

#include "orthogonal/dominance/weighted.wgsl"

var<uniform> point_count: u32;
var<storage> items: array<Weighted>;
var<storage, read_write> counts: array<u32>;

fn main(i: u32) {
    let item = items[i];
    if item.number >= point_count {
        counts[item.number - point_count] = item.label;
    }
}
