// Labels one level of a tree over some values with the least and the greatest under each node.

var<uniform> width: u32;
var<uniform> first_node: u32;
var<storage> values: array<u32>;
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
