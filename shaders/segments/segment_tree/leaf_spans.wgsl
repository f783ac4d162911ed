// Finds the leaf of each event point, in the form that an m-way search takes down the tree. One
// invocation stands for one event point.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/span.wgsl"

var<storage> event_points: array<EventPoint>;
// Output: for each event point, the range of leaves that holds just its own.
var<storage, read_write> spans: array<Span>;

fn main(i: u32) {
    let start = (max(event_points[i].gap, 1u) - 1u) / SLAB_LEN;
    spans[i] = Span(start, start + 1u);
}
