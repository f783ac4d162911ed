// Stores the edges level by level, and flags those that begin the floor or the ceiling of a face.
// One invocation handles one edge, which has the index of the sorted swap at its right end.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/list_link.wgsl"
#include "segments/intersect/hammock/edge.wgsl"
#include "segments/intersect/hammock/swap.wgsl"

var<uniform> swap_count: u32;
// The swaps, in order along each segment.
var<storage> swaps: array<Swap>;
// The ranked list of `link_edges`. A distance is the number of edges from this one to the end.
var<storage> links: array<Jump>;
// Output: the edges in the order of that list.
var<storage, read_write> edges: array<HammockEdge>;
// Output: each level's first edge, and then the number of edges.
var<storage, read_write> level_starts: array<u32>;
// Output: 1 where a chain begins. There is a flag for each edge as a floor, then for each as a
// ceiling, and then one for the end.
var<storage, read_write> flags: array<u32>;
// Output: the index of each flag that is set, so that compaction can list them.
var<storage, read_write> indexes: array<u32>;

fn flag(index: u32) {
    flags[index] = 1u;
    indexes[index] = index;
}

fn main(i: u32) {
    let swap = swaps[i];
    let previous = swaps[max(i, 1u) - 1u];
    let index = swap_count - links[i].distance;
    let is_first = i == 0u || previous.left_level != swap.left_level;
    edges[index] = HammockEdge(swap.id, swap.other_id, swap.next_position);
    if is_first {
        level_starts[swap.left_level] = index;
    }
    // A face begins between two segments that have just crossed. The one that sank is its
    // floor, and the one that rose is its ceiling.
    if is_first || previous.rise != 1u {
        flag(index);
    }
    if is_first || previous.rise == 1u {
        flag(swap_count + index);
    }
    if i + 1u == swap_count {
        level_starts[swap.left_level + 1u] = swap_count;
        flag(2u * swap_count);
    }
}
