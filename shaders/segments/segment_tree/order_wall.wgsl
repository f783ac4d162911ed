// The order of a segment tree's entries: by node, and then from bottom to top at one of the node's
// walls. It defines `Item` and `precedes` for the generic sorting kernels.

#include "segments/segment_tree/slab.wgsl"

alias Item = Entry;

// 1 to compare at the right wall, and 0 at the left.
var<uniform> at_right_wall: u32;

fn precedes(a: Item, b: Item) -> bool {
    if a.node != b.node {
        return a.node < b.node;
    }
    let walls = walls_of(a.node);
    return is_below(a.id, b.id, endpoints[select(walls.x, walls.y, at_right_wall == 1u)]);
}
