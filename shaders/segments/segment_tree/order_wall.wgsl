// The order of entries by node, and then from bottom to top at one of its walls.

#include "segments/segment_tree/slab.wgsl"

alias Item = Entry;

var<uniform> at_right_wall: u32;

fn precedes(a: Item, b: Item) -> bool {
    if a.node != b.node {
        return a.node < b.node;
    }
    let walls = walls_of(a.node);
    return is_below(a.id, b.id, endpoints[select(walls.x, walls.y, at_right_wall == 1u)]);
}
