// Finds the levels that pass through an endpoint, in the hammock whose slab contains its point.
// There is one invocation for each height and endpoint. A segment of no length asks only once.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

// The index in `event_points` of each endpoint, by its id.
var<storage> event_point_of: array<u32>;
var<storage> event_points: array<EventPoint>;
// Output: a range of levels. The context is a position just before or just after the point. It must
// start zeroed.
var<storage, read_write> runs: array<CandidateRun>;

fn main(i: u32) {
    let endpoint = endpoints[i % endpoint_count];
    if endpoint.phase == DOT && endpoint.id % 2u == 1u {
        return;
    }
    let event_point = event_points[event_point_of[endpoint.id]];
    let position = min(event_point.gap, event_point.end - 1u);
    let levels = levels_of(node_at(max(event_point.gap, 1u) - 1u, i / endpoint_count));
    var found = levels.xx;
    for (var least = 1; least >= 0; least--) {
        var range = vec2(found.y, levels.y);
        while range.x < range.y {
            let middle = (range.x + range.y) / 2u;
            if side(segment_of(id_at(middle, position)), endpoint.at) >= least {
                range.x = middle + 1u;
            } else {
                range.y = middle;
            }
        }
        found = vec2(found.y, range.x);
    }
    runs[i] = CandidateRun(endpoint.id, position, found.x, found.y - found.x);
}
