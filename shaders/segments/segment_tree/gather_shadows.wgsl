// The second half of `find_shadows` for a PRAM. One invocation stands for one point. It joins the
// shadows that `search_lists` found for that point, and tests the segments that end in its leaf.

#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/path.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"

var<uniform> event_point_count: u32;
// The points, each with its gap.
var<storage> event_points: array<EventPoint>;
// The shadow of every point in its list at height 0, then at height 1, and so on.
var<storage> parts: array<Shadow>;
// Output: the shadow of each point.
var<storage, read_write> shadows: array<Shadow>;

fn shadow_at_height(i: u32, event_point: EventPoint, height: u32) -> Shadow {
    return parts[height * event_point_count + i];
}

fn main(i: u32) {
    shadows[i] = joined_along_path(i, event_points[i], vec2(0u, firstLeadingBit(width)), NO_SHADOW);
}
