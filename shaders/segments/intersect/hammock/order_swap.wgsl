// The order of swaps for the generic sorts: by the segment's level at the left wall, and then from
// left to right along that segment.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/hammock/perturbation.wgsl"
#include "segments/intersect/hammock/swap.wgsl"
#include "segments/segment.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Swap;

fn precedes(a: Item, b: Item) -> bool {
    if a.left_level != b.left_level || a.next_position != b.next_position
        || a.next_position == NONE || a.other_id == b.other_id {
        return less64(vec2(a.next_position, a.left_level), vec2(b.next_position, b.left_level));
    }
    // Both crossings lie in one gap. If the segment rises past `b.other_id`, it is below that
    // line before the crossing `b`, and above it afterwards. If it sinks, the reverse holds.
    return side_of_crossing(vec3(a.id, a.other_id, b.other_id)) == -i32(b.rise);
}
