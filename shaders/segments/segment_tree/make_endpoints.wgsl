// Makes the two endpoints of each segment.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

var<storage> segments: array<Segment>;
var<storage> tags: array<u32>;
var<storage, read_write> endpoints: array<Endpoint>;

fn main(i: u32) {
    let segment = segments[i];
    let tag = tags[i];
    let id = 2u * i + tag % 2u;
    let phases = select(vec2(STARTS, ENDS), vec2(DOT), all(segment.a == segment.b));
    endpoints[2u * i] = Endpoint(segment.a, tag / 2u, phases.x, id, 0u);
    endpoints[2u * i + 1u] = Endpoint(segment.b, tag / 2u, phases.y, id ^ 1u, 0u);
}
