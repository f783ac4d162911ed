// Strips: the nodes of the second tree, which continues the segment tree down to single gaps
// between endpoints. Strip `i` has children `2i` and `2i + 1`, so a node of the first tree is the
// strip with the same number.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/segment_tree/endpoint.wgsl"

// The strip at a height that contains the gap after a position. The last argument is the width of
// the first tree.
fn strip_at(position: u32, height: u32, leaves: u32) -> u32 {
    return (leaves * SLAB_LEN + position) >> height;
}

// The positions of a strip's left and right walls.
fn walls_of_strip(strip: u32, leaves: u32) -> vec2<u32> {
    let height = firstLeadingBit(leaves * SLAB_LEN) - firstLeadingBit(strip);
    return (vec2(strip, strip + 1u) << vec2(height)) - leaves * SLAB_LEN;
}
