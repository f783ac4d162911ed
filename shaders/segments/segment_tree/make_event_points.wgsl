// Makes an event point from each run of sorted endpoints that lie at one point. There is an
// invocation for each position. The one at the start of a run searches for the run's end and its
// gap, and the others do nothing.

#include "segments/segment_tree/endpoint.wgsl"

var<uniform> endpoint_count: u32;
// The sorted endpoints.
var<storage> endpoints: array<Endpoint>;
// For each position and for the end, how many event points begin before it.
var<storage> slots: array<u32>;
// Output: the event points, in order.
var<storage, read_write> event_points: array<EventPoint>;

fn main(first: u32) {
    let event_point = slots[first];
    if slots[first + 1u] == event_point {
        return;
    }
    var end = first + 1u;
    var high = endpoint_count;
    for (var reach = 1u; end < high; reach = min(2u * reach, endpoint_count)) {
        let middle = min(end + reach - 1u, (end + high) / 2u);
        if slots[middle + 1u] == event_point + 1u { end = middle + 1u; } else { high = middle; }
    }
    var gap = first;
    while gap < high {
        let middle = (gap + high) / 2u;
        if is_after(endpoints[middle]) { high = middle; } else { gap = middle + 1u; }
    }
    let endpoint = endpoints[first];
    event_points[event_point] = EventPoint(endpoint.at, endpoint.group, first, gap, end);
}
