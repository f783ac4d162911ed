// Gives each stop the span of its leaf.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/span.wgsl"

var<storage> stops: array<Stop>;
var<storage, read_write> spans: array<Span>;

fn main(i: u32) {
    let start = (max(stops[i].gap, 1u) - 1u) / SLAB_LEN;
    spans[i] = Span(start, start + 1u);
}
