// Advances each walk into the next face of its hammock, and reports the segment that it crosses on
// the way. One invocation handles one walk.
//
// It searches the floor and then the ceiling for the edge through which the segment's line leaves
// the face. The walk is dropped if there is none, or if the segment ends first.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/edge.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/intersect/hammock/perturbation.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/wide_keyed.wgsl"

alias Made = FaceWalk;

// The walks before this step.
var<storage> walks: array<FaceWalk>;
// Output: for each walk that goes on, the pair that it has found.
var<storage, read_write> pairs: array<WideKeyed>;

// Whether an edge slopes toward segment `id`, and has passed that segment's line by its own right
// end. A face is convex, so a binary search along a chain finds the first such edge, which is where
// the line leaves the face.
fn overtakes(edge: HammockEdge, id: u32, chain_kind: u32) -> bool {
    let inward = select(-1, 1, chain_kind == FLOOR);
    return steeper(segment_of(id), segment_of(edge.id)) == inward
        && (edge.other_id == NONE || side_of_crossing(vec3(edge.id, edge.other_id, id)) == inward);
}

fn main(i: u32) {
    var walk = walks[i];
    let levels = levels_of(walk.node);
    for (var chain_kind = FLOOR; chain_kind <= CEILING; chain_kind++) {
        if walk.level == select(levels.y, levels.x, chain_kind == FLOOR) {
            continue;
        }
        let whole = edges_of(walk.floor_chain, chain_kind);
        var range = whole;
        while range.x < range.y {
            let middle = (range.x + range.y) / 2u;
            if overtakes(edges[middle], walk.id, chain_kind) {
                range.y = middle;
            } else {
                range.x = middle + 1u;
            }
        }
        let other = edges[min(range.x, whole.y - 1u)].id;
        if range.x < whole.y
            && is_below(other, walk.id, endpoints[walk.last]) == (chain_kind == CEILING) {
            walk.level += 2u * chain_kind - 1u;
            walk.floor_chain = floor_of(range.x, 1u - chain_kind);
            let slot = emit(i, walk);
            if counting == 0u {
                pairs[slot] = pair_of(walk.id, other);
            }
            return;
        }
    }
}
