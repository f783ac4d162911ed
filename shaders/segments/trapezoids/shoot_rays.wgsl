// Turns shadows into what truly vertical rays meet. The sweep line leans, so it misses a segment
// that ends right below a point, or starts right above it.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"

struct Rays {
    below: u32,
    above: u32,
    on: u32,
}

var<storage> event_points: array<EventPoint>;
var<storage> shadows: array<Shadow>;
var<storage> ray_blockers: array<u32>;
var<storage, read_write> rays: array<Rays>;

// The endpoint at a position, if there is one and it is nearer on that side than the shadow is.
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
