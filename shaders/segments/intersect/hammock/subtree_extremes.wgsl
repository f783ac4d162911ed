// Builds one level of a binary tree that holds the least and the greatest value under each node.
// One invocation handles one node. Node `i` has children `2i` and `2i + 1`.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

// The number of the first leaf, which is a power of two.
var<uniform> width: u32;
// The first node of this level.
var<uniform> first_node: u32;
// The value of each leaf.
var<storage> values: array<u32>;
// The least and the greatest value, by node. The level below is read, and this one is written.
var<storage, read_write> extremes: array<vec2<u32>>;

fn main(i: u32) {
    let node = first_node + i;
    if node >= width {
        extremes[node] = vec2(values[i]);
        return;
    }
    let left = extremes[2u * node];
    let right = extremes[2u * node + 1u];
    extremes[node] = vec2(min(left.x, right.x), max(left.y, right.y));
}
