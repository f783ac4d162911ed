// Finds the segments that vertical rays from each point meet first. One invocation stands for one
// point.
//
// A shadow is nearly the answer, but it is taken along the sweep line, which leans by an
// infinitesimal. That line misses a segment that ends exactly below the point, or starts exactly
// above it. So the nearest such endpoint on each side is compared with the shadow.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"

// The first segment below a point, the first above it, and one that contains it. Each is a
// segment's number, or `NONE`.
struct Rays {
    below: u32,
    above: u32,
    on: u32,
}

// The points, with their positions among the endpoints.
var<storage> event_points: array<EventPoint>;
// The shadow of each point.
var<storage> shadows: array<Shadow>;
// For each index, the greatest mark of `mark_ray_blockers` before it.
var<storage> ray_blockers: array<u32>;
// Output: the answer for each point.
var<storage, read_write> rays: array<Rays>;

// The id of the endpoint at `position`, if there is one, it has the point's x, and it is nearer to
// the point than the segment `shadow`. Otherwise it gives `shadow`. The last argument is the side
// of that segment which the point is on.
fn nearer(event_point: EventPoint, shadow: u32, position: u32, wanted_side: i32) -> u32 {
    if position < endpoint_count {
        let endpoint = endpoints[position];
        if all(endpoint.at.xy == event_point.at.xy) && (shadow == NONE || side(segment_of(shadow), endpoint.at) == wanted_side) {
            return endpoint.id;
        }
    }
    return shadow;
}

fn main(i: u32) {
    let event_point = event_points[i];
    let shadow = shadows[i];
    let end = 2u * endpoint_count;
    var ids = vec3(
        nearer(event_point, shadow.nearest.x, ray_blockers[event_point.first] - 1u, 1),
        nearer(event_point, shadow.nearest.y, end - ray_blockers[end - event_point.end], -1),
        shadow.through.x,
    );
    if event_point.first < event_point.end {
        ids.z = endpoints[event_point.first].id;
    }
    let numbers = select(ids / 2u, ids, ids == vec3(NONE));
    rays[i] = Rays(numbers.x, numbers.y, numbers.z);
}
