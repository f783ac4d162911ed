// Does the share of `find_shadows` that falls to one level of the tree, so that only the Cover
// lists of that level need to exist. The host runs it for each level from the top down.
//
// One invocation stands for one point. It joins the point's shadow in one list to what the higher
// levels found. At height 0, it also tests the segments that end in the point's leaf.

#include "segments/segment_tree/cover_lists.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/path.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

// The height of the nodes whose lists are bound.
var<uniform> level: u32;
// The points sorted by their node on this level. Each value is the number of a point.
var<storage> members: array<Keyed>;
// The points, each with its gap.
var<storage> event_points: array<EventPoint>;
// Each point's shadow among the lists that have been searched so far.
var<storage, read_write> shadows: array<Shadow>;

fn shadow_at_height(i: u32, event_point: EventPoint, height: u32) -> Shadow {
    return shadow_in_list(event_point, height);
}

fn main(member: u32) {
    let i = members[member].value;
    let root_height = firstLeadingBit(width);
    var known = NO_SHADOW;
    if level + 1u < root_height {
        known = shadows[i];
    }
    let heights = vec2(level, min(root_height, level + 1u));
    shadows[i] = joined_along_path(i, event_points[i], heights, known);
}
