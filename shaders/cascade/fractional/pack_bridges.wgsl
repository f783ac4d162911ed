// Stores each key of the bridge lists beside its two ranks, so that following a bridge reads one
// cache line. One invocation takes one key.

#include "cascade/fractional/bridge.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/wide_keyed.wgsl"

// The first slot of the bridge lists in `items`.
var<uniform> start: u32;
// The total length of the bridge lists.
var<uniform> len: u32;
// The arena of the finished cascade.
var<storage> items: array<WideKeyed>;
// Each key's rank in its first source, followed by each key's rank in its second.
var<storage> sample_ranks: array<u32>;
// The packed lists.
var<storage, read_write> bridges: array<Bridge>;

fn main(i: u32) {
    let item = items[start + i];
    bridges[i] = Bridge(U64(item.low, item.high), vec2(sample_ranks[i], sample_ranks[len + i]));
}
