// The length of each range.

#include "shared/span.wgsl"

var<storage> ranges: array<Span>;
var<storage, read_write> sizes: array<u32>;

fn main(i: u32) {
    sizes[i] = ranges[i].end - ranges[i].start;
}
