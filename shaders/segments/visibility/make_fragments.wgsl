// Turns the events of `make_view_events` into the input of a nested tree, whose positions are the
// distinct directions.
//
// One invocation stands for one event. If its segment is seen after it, it makes a fragment that
// lasts until that segment's next event, or to the last direction. So a segment that lies across
// the first direction becomes two fragments.

#include "segments/segment.wgsl"
#include "segments/visibility/view.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> direction_count: u32;
// One event for each distinct direction, sorted.
var<storage> directions: array<Keyed>;
// The three events of each segment.
var<storage> events: array<Keyed>;
// The label of each event.
var<storage> labels: array<u32>;
// Output: each fragment's range of directions.
var<storage, read_write> spans: array<Span>;
// Output: the fragments, with their labels as their items.
var<storage, read_write> fragments: array<WideKeyed>;
// Output: 1 for each event that has made a fragment whose range is not empty. It starts as zeros.
var<storage, read_write> flags: array<u32>;

// The index of an event's direction in `directions`.
fn position_of(event: u32) -> u32 {
    var low = 0u;
    var high = direction_count;
    while low < high {
        let middle = (low + high) / 2u;
        if precedes(directions[middle], events[event]) { low = middle + 1u; } else { high = middle; }
    }
    return low;
}

fn main(i: u32) {
    if labels[i] == NONE {
        return;
    }
    var span = Span(position_of(i), direction_count);
    if i % 3u != 2u {
        span.end = position_of(i + 1u);
    }
    spans[i] = span;
    // The fragment is in region 0, has span `i`, and has both its ends in that region.
    fragments[i] = WideKeyed(labels[i], 0u, 4u * i + 3u);
    flags[i] = u32(span.start < span.end);
}
