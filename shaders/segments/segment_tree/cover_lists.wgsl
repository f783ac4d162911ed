// The sorted Cover lists of a segment tree, and the search of one list for a point.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"

// The lists end to end. Each holds the ids of its segments' left ends, from bottom to top.
var<storage> covers: array<u32>;
// For each node and for the end, where its list starts in `covers`.
var<storage> starts: array<u32>;
// For each index of `covers` and for the end, the total weight of the segments before it.
var<storage> weight_sums: array<u32>;

// A point's shadow in the list of its leaf's ancestor at the given height. The point's gap must not
// be 0.
fn shadow_in_list(event_point: EventPoint, height: u32) -> Shadow {
    let node = node_at(event_point.gap - 1u, height);
    let start = starts[node];
    let end = starts[node + 1u];
    var low = start;
    var high = end;
    while low < high {
        let middle = (low + high) / 2u;
        if side(segment_of(covers[middle]), event_point.at) > 0 { low = middle + 1u; } else { high = middle; }
    }
    // Few segments pass through the point, so the search for their end starts with short strides.
    var bound = end;
    for (var reach = 1u; high < bound; reach = min(2u * reach, end)) {
        let middle = min(high + reach - 1u, (high + bound) / 2u);
        if side(segment_of(covers[middle]), event_point.at) == 0 { high = middle + 1u; } else { bound = middle; }
    }

    var found = NO_SHADOW;
    if low > start {
        found.nearest.x = covers[low - 1u];
    }
    if high < end {
        found.nearest.y = covers[high];
    }
    if low < high {
        found.through = vec2(covers[low], covers[high - 1u]);
    }
    found.weights = vec2(weight_sums[low] - weight_sums[start], weight_sums[end] - weight_sums[high]);
    return found;
}
