// x

#include "primitives/scan/combine.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> operation: u32;
var<uniform> start: u32;
var<storage> items: array<WideKeyed>;
var<storage> origins: array<u32>;
var<storage> weights: array<u32>;
var<storage, read_write> terms: array<vec2<u32>>;

fn main(i: u32) {
    let item = items[start + i].value;
    let origin = origins[start + i];
    terms[i] = vec2(select(weights[item], identity(operation), origin % 2u == 1u), origin / 2u);
}
