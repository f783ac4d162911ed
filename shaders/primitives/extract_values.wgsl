// Copies the values out of keyed items, as is needed once they have been sorted. One invocation
// takes one item.

#include "shared/wide_keyed.wgsl"

var<storage> keyed: array<WideKeyed>;
var<storage, read_write> values: array<u32>;

fn main(i: u32) {
    values[i] = keyed[i].value;
}
