// Puts each key of the bridge lists beside its two pointers, so that a hop reads one cache line.

#include "cascade/fractional/bridge.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> start: u32;
var<uniform> len: u32;
var<storage> items: array<WideKeyed>;
var<storage> cuts: array<u32>;
var<storage, read_write> bridges: array<Bridge>;

fn main(i: u32) {
    let item = items[start + i];
    bridges[i] = Bridge(U64(item.low, item.high), vec2(cuts[i], cuts[len + i]));
}
