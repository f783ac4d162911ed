// Finds the stairs that a segment crosses in a node. They are those between its ranks among the
// stairs at the two ends of its part in the node's slab.
//
// There is one invocation for each endpoint, and after those one for each entry of `rest`.
//
// `src/segments/intersect/stairs.rs` describes the method and its terms.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

// The height of the nodes above the leaves.
var<uniform> height: u32;
// Each node's stairs from bottom to top, with segment ids as values.
var<storage> stairs: array<Keyed>;
// The index of each node's first stair.
var<storage> starts: array<u32>;
// The entries that are not stairs: a node as the key, and a segment's id as the value.
var<storage> rest: array<Keyed>;
// Output: a range of `stairs` for each invocation. It must start zeroed.
var<storage, read_write> runs: array<CandidateRun>;

// The index of the first stair in `range` that is not below `owner` at a wall.
fn rank_at(owner: u32, range: vec2<u32>, wall: Endpoint) -> u32 {
    var low = range.x;
    var high = range.y;
    while low < high {
        let middle = (low + high) / 2u;
        if is_below(stairs[middle].value, owner, wall) {
            low = middle + 1u;
        } else {
            high = middle;
        }
    }
    return low;
}

fn main(i: u32) {
    var query: Keyed;
    var span = vec2(0u, NONE);
    if i >= endpoint_count {
        query = rest[i - endpoint_count];
    } else {
        let endpoint = endpoints[i];
        if endpoint.phase == DOT || is_repeat(endpoint, i, height) {
            return;
        }
        query = Keyed(node_at(i, height), endpoint.id);
        span = vec2(min(i, endpoint.other), max(i, endpoint.other));
    }

    let walls = walls_of(query.key);
    var range = vec2(starts[query.key], starts[query.key + 1u]);
    if range.x < range.y {
        // A loop keeps the code small, since compilers inline every call.
        var ranks = vec2(0u);
        for (var end = 0u; end < 2u; end++) {
            let position = select(max(walls.x, span.x), min(walls.y, span.y), end == 1u);
            ranks = vec2(ranks.y, rank_at(query.value, range, endpoints[position]));
        }
        range = vec2(min(ranks.x, ranks.y), max(ranks.x, ranks.y));
    }
    runs[i] = CandidateRun(query.value, i, range.x, range.y - range.x);
}
