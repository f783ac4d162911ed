// Starts a walk for each segment that ends in a node's slab, which makes the paper's End lists. It
// locates the face of the hammock in which the segment's part in the slab begins.
//
// There is one invocation for each height and endpoint. The counting pass skips the location.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

alias Made = FaceWalk;

fn main(i: u32) {
    let height = i / endpoint_count;
    let position = i % endpoint_count;
    let endpoint = endpoints[position];
    let node = node_at(position, height);
    let levels = levels_of(node);
    if endpoint.phase == DOT || is_repeat(endpoint, position, height) || levels.x == levels.y {
        return;
    }
    let walls = walls_of(node);
    let first = max(min(position, endpoint.other), walls.x);
    var walk =
        FaceWalk(endpoint.id, node, first, min(max(position, endpoint.other), walls.y), 0u, 0u);
    if counting == 0u {
        walk.level = level_over(node, endpoint.id, first);
        let chain_kind = select(FLOOR, CEILING, walk.level == levels.x);
        walk.floor_chain = floor_of(edge_at(walk.level + chain_kind - 1u, first), chain_kind);
    }
    emit(i, walk);
}
