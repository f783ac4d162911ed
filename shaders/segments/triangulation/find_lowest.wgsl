// Builds one level of the range-minimum tree over the members. One invocation stands for one node,
// and keeps the lower of its two children's lowest members.

#include "segments/triangulation/mountain.wgsl"

// The number of the level's first node.
var<uniform> first_node: u32;

fn main(i: u32) {
    let node = first_node + i;
    let left = lowest_in(2u * node);
    let right = lowest_in(2u * node + 1u);
    let falls = members[left].key == members[right].key && rise(members[left], members[right]) < 0;
    lowest[node] = select(left, right, falls);
}
