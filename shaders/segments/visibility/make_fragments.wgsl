// Turns what is seen after each event into a fragment, which lasts until that segment's next event.

#include "segments/segment.wgsl"
#include "segments/visibility/view.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> direction_count: u32;
var<storage> directions: array<Keyed>;
var<storage> events: array<Keyed>;
var<storage> labels: array<u32>;
var<storage, read_write> spans: array<Span>;
var<storage, read_write> fragments: array<WideKeyed>;
var<storage, read_write> flags: array<u32>;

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
    fragments[i] = WideKeyed(labels[i], 0u, 4u * i + 3u);
    flags[i] = u32(span.start < span.end);
}
