// Finds the boxes of one level of inner nodes from their children's. An invocation takes one node.

#include "locate/nearest/bounding_box.wgsl"

var<uniform> first_node: u32;
var<storage, read_write> boxes: array<BoundingBox>;

fn main(i: u32) {
    let node = first_node + i;
    boxes[node] = joined(boxes[2u * node], boxes[2u * node + 1u]);
}
