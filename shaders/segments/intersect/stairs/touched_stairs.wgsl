// Finds the stairs that pass through an endpoint, in the node whose slab contains its point. One
// invocation handles one endpoint.
//
// `src/segments/intersect/stairs.rs` describes the method and its terms.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"

// The height of the nodes above the leaves.
var<uniform> height: u32;
// The index in `event_points` of each endpoint, by its id.
var<storage> event_point_of: array<u32>;
var<storage> event_points: array<EventPoint>;
// Each node's stairs from bottom to top, with segment ids as values.
var<storage> stairs: array<Keyed>;
// The index of each node's first stair.
var<storage> starts: array<u32>;
// Output: a range of `stairs` for each endpoint, with its position as the context. It must start
// zeroed.
var<storage, read_write> runs: array<CandidateRun>;

// The part of `range` that passes through a point. The first search skips the stairs below the
// point, and the second finds the first stair above it.
fn stairs_through(point: Xy, range: vec2<u32>) -> vec2<u32> {
    var found = range.xx;
    for (var least = 1; least >= 0; least--) {
        var low = found.y;
        var high = range.y;
        while low < high {
            let middle = (low + high) / 2u;
            if side(segment_of(stairs[middle].value), point) >= least {
                low = middle + 1u;
            } else {
                high = middle;
            }
        }
        found = vec2(found.y, low);
    }
    return found;
}

fn main(i: u32) {
    let endpoint = endpoints[i];
    // A segment of no length has two endpoints at one point, and only the first counts.
    if endpoint.phase == DOT && endpoint.id % 2u == 1u {
        return;
    }
    let event_point = event_points[event_point_of[endpoint.id]];
    let node = node_at(max(event_point.gap, 1u) - 1u, height);
    let range = stairs_through(endpoint.at, vec2(starts[node], starts[node + 1u]));
    runs[i] = CandidateRun(endpoint.id, i, range.x, range.y - range.x);
}
