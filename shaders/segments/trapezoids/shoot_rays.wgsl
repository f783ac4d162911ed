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

var<storage> stops: array<Stop>;
var<storage> shadows: array<Shadow>;
var<storage> stoppers: array<u32>;
var<storage, read_write> rays: array<Rays>;

// The tip at a position, if there is one and it is nearer on that side than the shadow is.
fn nearer(stop: Stop, shadow: u32, position: u32, wanted_side: i32) -> u32 {
    if position < tip_count {
        let tip = tips[position];
        if all(tip.at.xy == stop.at.xy) && (shadow == NONE || side(segment_of(shadow), tip.at) == wanted_side) {
            return tip.id;
        }
    }
    return shadow;
}

fn main(i: u32) {
    let stop = stops[i];
    let shadow = shadows[i];
    let end = 2u * tip_count;
    var ids = vec3(
        nearer(stop, shadow.nearest.x, stoppers[stop.first] - 1u, 1),
        nearer(stop, shadow.nearest.y, end - stoppers[end - stop.end], -1),
        shadow.through.x,
    );
    if stop.first < stop.end {
        ids.z = tips[stop.first].id;
    }
    let numbers = select(ids / 2u, ids, ids == vec3(NONE));
    rays[i] = Rays(numbers.x, numbers.y, numbers.z);
}
