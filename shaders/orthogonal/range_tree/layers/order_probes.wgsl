// Prepares probes for the search of the last axis. One invocation takes one probe, copies its
// query's span, and gives it a sort key that brings together the probes whose paths begin alike.

#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

// The number of low bits of a leaf that the key leaves out.
var<uniform> shift: u32;
// The values are the queries' numbers.
var<storage> probes: array<Keyed>;
// Each query's span on the last axis.
var<storage> query_spans: array<Span>;
// Each probe's span.
var<storage, read_write> spans: array<Span>;
// The key is the top bits of the span's first leaf, and the value is the probe's index.
var<storage, read_write> queue: array<Keyed>;

fn main(i: u32) {
    let span = query_spans[probes[i].value];
    spans[i] = span;
    queue[i] = Keyed(span.start >> shift, i);
}
