// Puts the runs in the leaves, in their order along the curve, and finds their boxes. An invocation takes
// one leaf. The leftmost leaf is the first on the deepest level, whose number is a power of two.

#include "locate/method/grid/run.wgsl"
#include "locate/nearest/bounding_box.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"

var<uniform> leaf_count: u32;
var<storage> vertices: array<Xy>;
var<storage> runs: array<Leaf>;
// The runs' numbers, in order.
var<storage> order: array<Keyed>;
var<storage, read_write> leaves: array<Leaf>;
var<storage, read_write> boxes: array<BoundingBox>;

fn main(i: u32) {
    let leaf = runs[order[i].value];
    var whole = BoundingBox(vertices[leaf.run.first_vertex], vertices[leaf.run.first_vertex]);
    for (var k = 1u; k <= leaf.run.edge_count; k++) {
        let vertex = vertices[vertex_of(leaf.run, k)];
        whole = joined(whole, BoundingBox(vertex, vertex));
    }
    let number = (i + (1u << firstLeadingBit(2u * leaf_count - 1u))) % leaf_count;
    leaves[number] = leaf;
    boxes[leaf_count + number] = whole;
}
