// The first half of `find_shadows` for a PRAM, which has processors to spare. One invocation stands
// for one point and one height, and searches one Cover list. `gather_shadows` joins the results.

#include "segments/segment_tree/cover_lists.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"

var<uniform> event_point_count: u32;
// The points, each with its gap.
var<storage> event_points: array<EventPoint>;
// Output: the shadow of every point in its list at height 0, then at height 1, and so on.
var<storage, read_write> parts: array<Shadow>;

fn main(i: u32) {
    let event_point = event_points[i % event_point_count];
    var part = NO_SHADOW;
    if event_point.gap > 0u {
        part = shadow_in_list(event_point, i / event_point_count);
    }
    parts[i] = part;
}
