// Puts the edges in the order of their chain, and flags those that begin the floor or the ceiling of a face.

#include "primitives/list_link.wgsl"
#include "segments/intersect/hammock/edge.wgsl"
#include "segments/intersect/hammock/swap.wgsl"

var<uniform> swap_count: u32;
var<storage> swaps: array<Swap>;
var<storage> links: array<Jump>;
var<storage, read_write> edges: array<Edge>;
var<storage, read_write> level_starts: array<u32>;
var<storage, read_write> flags: array<u32>;
var<storage, read_write> places: array<u32>;

fn flag(place: u32) {
    flags[place] = 1u;
    places[place] = place;
}

fn main(i: u32) {
    let swap = swaps[i];
    let last = swaps[max(i, 1u) - 1u];
    let place = swap_count - links[i].distance;
    let is_first = i == 0u || last.strand != swap.strand;
    edges[place] = Edge(swap.id, swap.by, swap.until);
    if is_first {
        level_starts[swap.strand] = place;
    }
    // A face begins between two segments that have just crossed.
    if is_first || last.rise != 1u {
        flag(place);
    }
    if is_first || last.rise == 1u {
        flag(swap_count + place);
    }
    if i + 1u == swap_count {
        level_starts[swap.strand + 1u] = swap_count;
        flag(2u * swap_count);
    }
}
