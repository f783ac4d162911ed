// Lays out the catalogs of the separator tree, from the edges sorted by catalog. An invocation takes one
// edge. Its key is where it starts, and its other three fields go beside the keys.

#include "locate/method/separator/edge.wgsl"
#include "shared/keyed.wgsl"

var<storage> edges: array<MonotoneEdge>;
var<storage> assigned: array<Keyed>;
var<storage, read_write> keys: array<u32>;
var<storage, read_write> extras: array<u32>;

fn main(i: u32) {
    let edge = edges[assigned[i].value];
    keys[i] = edge.start;
    extras[3u * i] = edge.end;
    extras[3u * i + 1u] = edge.above;
    extras[3u * i + 2u] = edge.below;
}
