// Proposes each endpoint as a pair with the later endpoints at the same point. One invocation
// handles one endpoint.
//
// `src/segments/intersect/leaves.rs` describes the whole search.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

// The endpoints in sweep order.
var<storage> endpoints: array<Endpoint>;
// The index in `event_points` of each endpoint, by its id.
var<storage> event_point_of: array<u32>;
var<storage> event_points: array<EventPoint>;
// Output: a run for each endpoint, with its position as the context. It must start zeroed.
var<storage, read_write> runs: array<CandidateRun>;

fn main(i: u32) {
    let endpoint = endpoints[i];
    // A segment of no length has two endpoints at one point, and only the first counts.
    if endpoint.phase == DOT && endpoint.id % 2u == 1u {
        return;
    }
    let event_point = event_points[event_point_of[endpoint.id]];
    let range = vec2(i + 1u, event_point.end);
    runs[i] = CandidateRun(endpoint.id, i, range.x, range.y - range.x);
}
