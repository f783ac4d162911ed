// x

#include "primitives/scan/combine.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> operation: u32;
var<uniform> start: u32;
var<storage> items: array<WideKeyed>;
var<storage> origins: array<u32>;
var<storage> prefixes: array<vec2<u32>>;
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    if origins[start + i] % 2u == 1u {
        let item = items[start + i].value;
        dominated[item] = combine(operation, prefixes[i + 1u].x, dominated[item]);
    }
}
