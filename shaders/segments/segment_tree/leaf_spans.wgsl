// Gives each event point the span of its leaf.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/span.wgsl"

var<storage> event_points: array<EventPoint>;
var<storage, read_write> spans: array<Span>;

fn main(i: u32) {
    let start = (max(event_points[i].gap, 1u) - 1u) / SLAB_LEN;
    spans[i] = Span(start, start + 1u);
}
