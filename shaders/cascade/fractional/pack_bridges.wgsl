// Puts each key of the bridge lists beside its two pointers, so that a hop reads one cache line.

#include "cascade/fractional/bridge.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> start: u32;
var<uniform> len: u32;
var<storage> items: array<WideKeyed>;
var<storage> sample_ranks: array<u32>;
var<storage, read_write> bridges: array<Bridge>;

fn main(i: u32) {
    let item = items[start + i];
    bridges[i] = Bridge(U64(item.low, item.high), vec2(sample_ranks[i], sample_ranks[len + i]));
}
