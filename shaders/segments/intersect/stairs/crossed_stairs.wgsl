// Pairs a segment with those of a node's list that it may cross there. Of stairs, those are the
// ones between its ranks at the two ends of its stretch in the node.
//
// There is an invocation for each endpoint, and then for each entry that was no stair.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/leaves/crossing_filter.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

var<uniform> height: u32;
var<storage> list: array<Keyed>;
var<storage> starts: array<u32>;
var<storage> rest: array<Keyed>;
var<storage, read_write> runs: array<Run>;

fn rank_at(owner: u32, range: vec2<u32>, wall: Endpoint) -> u32 {
    var low = range.x;
    var high = range.y;
    while low < high {
        let middle = (low + high) / 2u;
        if is_below(list[middle].value, owner, wall) { low = middle + 1u; } else { high = middle; }
    }
    return low;
}

fn main(i: u32) {
    var visitor: Keyed;
    var span = vec2(0u, NONE);
    if i >= endpoint_count {
        visitor = rest[i - endpoint_count];
    } else {
        let endpoint = endpoints[i];
        if endpoint.phase == DOT || is_repeat(endpoint, i, height) {
            return;
        }
        visitor = Keyed(node_at(i, height), endpoint.id);
        span = vec2(min(i, endpoint.other), max(i, endpoint.other));
    }

    let walls = walls_of(visitor.key);
    var range = vec2(i + 1u, min(walls.y, endpoint_count));
    if search.listing != ENDPOINTS {
        range = vec2(starts[visitor.key], starts[visitor.key + 1u]);
    }
    if search.listing == STAIRS && range.x < range.y {
        var ranks = vec2(0u);
        for (var end = 0u; end < 2u; end++) {
            let position = select(max(walls.x, span.x), min(walls.y, span.y), end == 1u);
            ranks = vec2(ranks.y, rank_at(visitor.value, range, endpoints[position]));
        }
        range = vec2(min(ranks.x, ranks.y), max(ranks.x, ranks.y));
    }
    runs[i] = Run(visitor.value, i, range.x, range.y - range.x);
}
