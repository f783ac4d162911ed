// Writes the length of each range, for the scan that lays out their copies. One invocation takes
// one range.

#include "shared/span.wgsl"

var<storage> ranges: array<Span>;
var<storage, read_write> sizes: array<u32>;

fn main(i: u32) {
    sizes[i] = ranges[i].end - ranges[i].start;
}
