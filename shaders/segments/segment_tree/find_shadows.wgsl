// Finds the shadow of each point among all the segments. The papers call this multilocation.
//
// One invocation stands for one point. It searches each Cover list on the path from the point's
// leaf to the root, and tests the segments that end in that leaf. If segments cross, the result is
// still correct for every point before the leftmost crossing of its group.

#include "segments/segment_tree/cover_lists.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/path.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"

// The points, each with its gap.
var<storage> event_points: array<EventPoint>;
// Output: the shadow of each point.
var<storage, read_write> shadows: array<Shadow>;

fn shadow_at_height(i: u32, event_point: EventPoint, height: u32) -> Shadow {
    return shadow_in_list(event_point, height);
}

fn main(i: u32) {
    shadows[i] = joined_along_path(i, event_points[i], vec2(0u, firstLeadingBit(width)), NO_SHADOW);
}
