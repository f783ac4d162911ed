// Makes a pair and two swaps of each crossing within a Cover list, and then a swap at the wall for each entry.

#include "segments/intersect/hammock/swap.wgsl"
#include "segments/intersect/hammock/dominance_query.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> crossing_count: u32;
var<storage> crossings: array<Window>;
var<storage> members: array<Keyed>;
var<storage> ranks: array<u32>;
var<storage, read_write> swaps: array<Swap>;
var<storage, read_write> pairs: array<WideKeyed>;

fn at_wall(entry: u32) -> Swap {
    let member = members[entry];
    let strand = ranks[entry];
    return Swap(strand, member.key, member.value, NONE, strand + 1u - entry, NONE, 2u * crossing_count + strand);
}

fn main(i: u32) {
    if i >= crossing_count {
        let swap = at_wall(i - crossing_count);
        swaps[swap.number] = swap;
        return;
    }
    let rising = at_wall(crossings[i].owner);
    let sinking = at_wall(crossings[i].start);
    var range = walls_of(rising.node);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if is_below(rising.id, sinking.id, endpoints[middle]) { range.x = middle + 1u; } else { range.y = middle; }
    }
    swaps[2u * i] = Swap(rising.strand, rising.node, rising.id, sinking.id, 1u, range.x, 2u * i);
    swaps[2u * i + 1u] = Swap(sinking.strand, sinking.node, sinking.id, rising.id, 0xffffffffu, range.x, 2u * i + 1u);
    pairs[i] = pair_of(rising.id, sinking.id);
}
