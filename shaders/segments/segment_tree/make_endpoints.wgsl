// Makes the unsorted endpoints. One invocation reads a segment and its tag, and writes its two
// endpoints.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

var<storage> segments: array<Segment>;
// For each segment, twice the number of its group, plus one if it was given from right to left.
var<storage> tags: array<u32>;
// Output: the left and the right end of each segment in turn.
var<storage, read_write> endpoints: array<Endpoint>;

fn main(i: u32) {
    let segment = segments[i];
    let tag = tags[i];
    let id = 2u * i + tag % 2u;
    let phases = select(vec2(STARTS, ENDS), vec2(DOT), all(segment.a == segment.b));
    endpoints[2u * i] = Endpoint(segment.a, tag / 2u, phases.x, id, 0u);
    endpoints[2u * i + 1u] = Endpoint(segment.b, tag / 2u, phases.y, id ^ 1u, 0u);
}
