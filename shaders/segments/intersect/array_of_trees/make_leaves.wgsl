// Gives each segment a leaf, which sorts by its place across its axis.

#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

var<storage> segments: array<Segment>;
var<storage, read_write> leaves: array<Endpoint>;

fn main(i: u32) {
    var leaf = mark_of(segments[i].a, axis_of(segments[i]), 1u, DOT);
    leaf.id = 2u * i;
    leaves[i] = leaf;
}
