// x

#include "shared/keyed.wgsl"

var<storage> pairs: array<Keyed>;
var<storage, read_write> order: array<u32>;
var<storage, read_write> positions: array<u32>;

fn main(i: u32) {
    let row = pairs[i].value;
    order[i] = row;
    positions[row] = i;
}
