// Gives each probe its query's span, and a key by which probes that take one path come together.

#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

var<uniform> shift: u32;
var<storage> probes: array<Keyed>;
var<storage> query_spans: array<Span>;
var<storage, read_write> spans: array<Span>;
var<storage, read_write> queue: array<Keyed>;

fn main(i: u32) {
    let span = query_spans[probes[i].value];
    spans[i] = span;
    queue[i] = Keyed(span.start >> shift, i);
}
