// Lists the values in keyed.

#include "shared/wide_keyed.wgsl"

var<storage> keyed: array<WideKeyed>;
var<storage, read_write> values: array<u32>;

fn main(i: u32) {
    values[i] = keyed[i].value;
}
