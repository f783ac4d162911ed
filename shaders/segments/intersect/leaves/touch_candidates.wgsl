// Proposes the segments that an endpoint may lie inside: all those listed for the leaf that
// contains its point. One invocation handles one endpoint.
//
// `src/segments/intersect/leaves.rs` describes the whole search.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

// If 1, the candidates are the leaf's endpoints. If 0, they are its range in `starts`.
var<uniform> lists_endpoints: u32;
// The index in `event_points` of each endpoint, by its id.
var<storage> event_point_of: array<u32>;
var<storage> event_points: array<EventPoint>;
// The index of each node's first candidate.
var<storage> starts: array<u32>;
// Output: a run for each endpoint, with its position as the context. It must start zeroed.
var<storage, read_write> runs: array<CandidateRun>;

fn main(i: u32) {
    let endpoint = endpoints[i];
    // A segment of no length has two endpoints at one point, and only the first counts.
    if endpoint.phase == DOT && endpoint.id % 2u == 1u {
        return;
    }
    let event_point = event_points[event_point_of[endpoint.id]];
    let leaf = node_at(max(event_point.gap, 1u) - 1u, 0u);
    var range = min(walls_of(leaf), vec2(endpoint_count));
    if lists_endpoints == 0u {
        range = vec2(starts[leaf], starts[leaf + 1u]);
    }
    runs[i] = CandidateRun(endpoint.id, i, range.x, range.y - range.x);
}
