// Finds the valleys of one level of the tree, from those of the level below.

#include "segments/triangulation/mountain.wgsl"

var<uniform> first_node: u32;

fn main(i: u32) {
    let node = first_node + i;
    let left = valley(2u * node);
    let right = valley(2u * node + 1u);
    let falls = members[left].key == members[right].key && rise(members[left], members[right]) < 0;
    valleys[node] = select(left, right, falls);
}
