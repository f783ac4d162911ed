// Marks the endpoints that can event point a vertical ray which the sweep line misses: from the left those
// that event point a ray going down, and then from the right those that event point one going up.

#include "segments/segment_tree/endpoint.wgsl"

var<uniform> endpoint_count: u32;
var<storage> endpoints: array<Endpoint>;
var<storage, read_write> marks: array<u32>;

fn main(position: u32) {
    let phase = endpoints[position].phase;
    let mirrored = 2u * endpoint_count - 1u - position;
    marks[position] = u32(phase <= DOT) * (position + 1u);
    marks[mirrored] = u32(phase >= DOT) * (mirrored + 1u);
}
