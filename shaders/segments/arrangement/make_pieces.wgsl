// Prepares the edges for sorting around their vertices, and for the search for shadows. One
// invocation handles one edge.
//
// The segment tree needs endpoints with float coordinates, which a crossing lacks. But shadows are
// cast only from event points. So an end at a crossing is moved along the edge to the nearest event
// point in sweep order, and an edge that passes no event point is given no length.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "segments/arrangement/cut.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> event_point_count: u32;
var<storage> segments: array<Segment>;
// The distinct endpoints, in sweep order.
var<storage> event_points: array<EventPoint>;
// One cut for each vertex that is not an event point.
var<storage> crossings: array<Cut>;
// The left vertex in `high`, the right one in `low`, and the segment in `value`.
var<storage> edges: array<WideKeyed>;
// Output: the segment that each edge lies on.
var<storage, read_write> lines: array<Segment>;
// Output: for each half-edge, its number as the value. The key is twice its origin, plus one if it
// runs leftward.
var<storage, read_write> darts: array<Keyed>;
// Output: the two ends of each edge, for the segment tree.
var<storage, read_write> endpoints: array<Endpoint>;

// For a left end (`end` is 0), the first event point that is not before the vertex. For a right
// end, the last one that is not after it.
fn event_point_within(vertex: u32, end: u32) -> u32 {
    if vertex < event_point_count {
        return vertex;
    }
    let cut = crossings[vertex - event_point_count];
    var low = 0u;
    var high = event_point_count;
    while low < high {
        let middle = (low + high) / 2u;
        let order = compare_crossing(
            segments[cut.segment],
            segments[cut.by / 2u],
            rise_of(cut),
            event_points[middle].at,
        );
        if order > 0 { low = middle + 1u; } else { high = middle; }
    }
    return low - end;
}

fn main(i: u32) {
    let edge = edges[i];
    lines[i] = segments[edge.value];
    let vertices = vec2(edge.high, edge.low);
    var within = vec2(0u);
    for (var end = 0u; end < 2u; end++) {
        within = vec2(within.y, event_point_within(vertices[end], end));
    }
    var phases =
        select(vec2(STARTS, ENDS), vec2(ARRIVES, LEAVES), vertices >= vec2(event_point_count));
    if within.x > within.y {
        within = within.xx;
        phases = vec2(DOT);
    }
    for (var end = 0u; end < 2u; end++) {
        let id = 2u * i + end;
        darts[id] = Keyed(2u * vertices[end] + end, id);
        endpoints[id] = Endpoint(event_points[within[end]].at, 0u, phases[end], id, 0u);
    }
}
