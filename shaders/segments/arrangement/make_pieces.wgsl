// Gives each edge its line, its two darts, and two endpoints that hold it between the right event points.

#include "segments/arrangement/cut.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> event_point_count: u32;
var<storage> segments: array<Segment>;
var<storage> event_points: array<EventPoint>;
var<storage> crossings: array<Cut>;
var<storage> edges: array<WideKeyed>;
var<storage, read_write> lines: array<Segment>;
var<storage, read_write> darts: array<Keyed>;
var<storage, read_write> endpoints: array<Endpoint>;

// The first event point that is not before a vertex, for `end` 0, or the last that is not after it.
fn event_point_within(vertex: u32, end: u32) -> u32 {
    if vertex < event_point_count {
        return vertex;
    }
    let cut = crossings[vertex - event_point_count];
    var low = 0u;
    var high = event_point_count;
    while low < high {
        let middle = (low + high) / 2u;
        let order = compare_crossing(segments[cut.segment], segments[cut.by / 2u], rise_of(cut), event_points[middle].at);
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
    var phases = select(vec2(STARTS, ENDS), vec2(ARRIVES, LEAVES), vertices >= vec2(event_point_count));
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
