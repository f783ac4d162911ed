// Gives each segment a leaf, which sorts by its place across its axis.

#include "lib/bar.wgsl"
#include "lib/segment.wgsl"
#include "lib/tip.wgsl"

var<storage> segments: array<Segment>;
var<storage, read_write> leaves: array<Tip>;

fn main(i: u32) {
    var leaf = mark_of(segments[i].a, axis_of(segments[i]), 1u, DOT);
    leaf.id = 2u * i;
    leaves[i] = leaf;
}
