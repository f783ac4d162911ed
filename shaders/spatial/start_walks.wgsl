// Chooses the cell in which each walk starts, by descending a k-d tree of some cells' centres. One
// invocation handles one point, and takes the cell of the last node that it visits.
//
// `src/spatial/` describes the algorithm and its terms.

#include "shared/exact/float.wgsl"
#include "shared/exact/space.wgsl"
#include "shared/exact/wide.wgsl"
#include "spatial/walk_state.wgsl"

// A node of the tree. A subtree is a range of the array, with its root at the middle.
struct KdNode {
    // The coordinate of its cell's centre along `axis`.
    split: F64,
    axis: u32,
    cell: u32,
}

var<uniform> node_count: u32;
var<storage> kd_nodes: array<KdNode>;
// The query points.
var<storage> points: array<Vertex>;
// Output: the start of each point's walk.
var<storage, read_write> walk_states: array<WalkState>;

fn main(i: u32) {
    let point = points[i];
    var cell = 0u;
    var low = 0u;
    var high = node_count;
    while low < high {
        let middle = (low + high) / 2u;
        let node = kd_nodes[middle];
        let at =
            select(select(point.xy.xy, point.xy.zw, node.axis == 1u), point.z, node.axis == 2u);
        if less64(ordinal(node.split), ordinal(at)) { low = middle + 1u; } else { high = middle; }
        cell = node.cell;
    }
    walk_states[i] = WalkState(cell, 0u);
}
