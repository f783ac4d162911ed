// Marks the endpoints that can stop a vertical ray, although their segments are in no shadow of its
// origin. `shoot_rays` says why there are such endpoints.
//
// One invocation stands for one position. A right end can stop a ray that goes down, a left end can
// stop one that goes up, and a zero-length segment can stop both. A prefix maximum of the marks
// then gives the nearest such endpoint on each side of any position.

#include "segments/segment_tree/endpoint.wgsl"

var<uniform> endpoint_count: u32;
// The sorted endpoints.
var<storage> endpoints: array<Endpoint>;
// Output: one more than the mark's own index, or zero for no mark. The first half is for rays that
// go down, in order of position. The second is for rays that go up, in reverse order.
var<storage, read_write> marks: array<u32>;

fn main(position: u32) {
    let phase = endpoints[position].phase;
    let mirrored = 2u * endpoint_count - 1u - position;
    marks[position] = u32(phase <= DOT) * (position + 1u);
    marks[mirrored] = u32(phase >= DOT) * (mirrored + 1u);
}
