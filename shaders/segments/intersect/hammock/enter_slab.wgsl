// Makes the End lists, and locates each of their segments where it enters the slab. There is an invocation for
// each height and endpoint.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

alias Made = Walker;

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
    var walker = Walker(endpoint.id, node, first, min(max(position, endpoint.other), walls.y), 0u, 0u);
    if counting == 0u {
        walker.level = level_over(node, endpoint.id, first);
        let role = select(FLOOR, CEILING, walker.level == levels.x);
        walker.floor_side = floor_of(edge_at(walker.level + role - 1u, first), role);
    }
    emit(i, walker);
}
