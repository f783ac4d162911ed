// Makes the swaps of all the Cover lists, unsorted.
//
// Each of the first `crossing_count` invocations handles one crossing, and writes its pair and its
// two swaps. Each later one writes the swap at the right wall for one entry.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/hammock/dominance_query.wgsl"
#include "segments/intersect/hammock/swap.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> crossing_count: u32;
// The answers to `crossing_queries`. Entry `owner` rises past entry `start`.
var<storage> crossings: array<DominanceQuery>;
// The entries in the order at the right walls: a node as the key, and an id as the value.
var<storage> members: array<Keyed>;
// Each entry's rank in the order at the left walls.
var<storage> ranks: array<u32>;
// Output: two swaps for each crossing, and then one for each entry.
var<storage, read_write> swaps: array<Swap>;
// Output: a pair for each crossing.
var<storage, read_write> pairs: array<WideKeyed>;

// The swap that ends an entry's segment at the right wall.
fn at_wall(entry: u32) -> Swap {
    let member = members[entry];
    let left_level = ranks[entry];
    return Swap(
        left_level,
        member.key,
        member.value,
        NONE,
        left_level + 1u - entry,
        NONE,
        2u * crossing_count + left_level,
    );
}

fn main(i: u32) {
    if i >= crossing_count {
        let swap = at_wall(i - crossing_count);
        swaps[swap.unsorted_index] = swap;
        return;
    }
    let rising = at_wall(crossings[i].owner);
    let sinking = at_wall(crossings[i].start);
    var range = walls_of(rising.node);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if is_below(rising.id, sinking.id, endpoints[middle]) {
            range.x = middle + 1u;
        } else {
            range.y = middle;
        }
    }
    swaps[2u * i] = Swap(
        rising.left_level,
        rising.node,
        rising.id,
        sinking.id,
        1u,
        range.x,
        2u * i,
    );
    swaps[2u * i + 1u] = Swap(
        sinking.left_level,
        sinking.node,
        sinking.id,
        rising.id,
        0xffffffffu,
        range.x,
        2u * i + 1u,
    );
    pairs[i] = pair_of(rising.id, sinking.id);
}
