// Assigns each edge of the subdivision to a node of the separator tree: the lowest that has both its
// regions under it. An invocation takes one edge.

#include "cascade/cooperative/tiers.wgsl"
#include "locate/method/separator/edge.wgsl"
#include "shared/keyed.wgsl"

var<uniform> tiers: Tiers;
var<storage> edges: array<MonotoneEdge>;
// For each edge, the number of its node's catalog, and its own number.
var<storage, read_write> assigned: array<Keyed>;

fn main(i: u32) {
    let edge = edges[i];
    let node = ((1u << tiers.levels) + edge.above) >> (firstLeadingBit(edge.above ^ edge.below) + 1u);
    assigned[i] = Keyed(number_of(tiers, node), i);
}
