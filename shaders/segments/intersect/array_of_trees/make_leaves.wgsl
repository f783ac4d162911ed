// Makes the leaves of the tree, unsorted. One invocation handles one segment.
//
// `src/segments/intersect/array_of_trees.rs` describes the method and its terms.

#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

var<storage> segments: array<Segment>;
// Output: a key with the y of a horizontal segment or the x of a vertical one. Its id is twice the
// segment's number.
var<storage, read_write> leaves: array<Endpoint>;

fn main(i: u32) {
    var leaf = coordinate_key(segments[i].a, axis_of(segments[i]), 1u, DOT);
    leaf.id = 2u * i;
    leaves[i] = leaf;
}
