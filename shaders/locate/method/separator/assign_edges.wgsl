// Gives each edge the catalog of the lowest node over both its regions. Once they are sorted by that, it
// lays out their keys and their other fields.

#include "cascade/cooperative/tiers.wgsl"
#include "shared/keyed.wgsl"

struct Edge {
    start: u32,
    end: u32,
    above: u32,
    below: u32,
}

var<uniform> tiers: Tiers;
var<uniform> is_sorted: u32;
var<storage> edges: array<Edge>;
var<storage, read_write> filed: array<Keyed>;
var<storage, read_write> keys: array<u32>;
var<storage, read_write> extras: array<u32>;

fn main(i: u32) {
    if is_sorted == 0u {
        let edge = edges[i];
        let node = ((1u << tiers.levels) + edge.above) >> (firstLeadingBit(edge.above ^ edge.below) + 1u);
        filed[i] = Keyed(number_of(tiers, node), i);
        return;
    }
    let edge = edges[filed[i].value];
    keys[i] = edge.start;
    extras[3u * i] = edge.end;
    extras[3u * i + 1u] = edge.above;
    extras[3u * i + 2u] = edge.below;
}
