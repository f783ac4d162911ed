// The nodes of the second tree, which continues the tree of slabs down to single gaps. They are numbered alike.

#include "segments/segment_tree/endpoint.wgsl"

// The strip at a height that has the gap after a position, given the first tree's width.
fn strip_at(position: u32, height: u32, leaves: u32) -> u32 {
    return (leaves * SLAB_LEN + position) >> height;
}

// The positions of its left and right wall.
fn walls_of_strip(strip: u32, leaves: u32) -> vec2<u32> {
    let height = firstLeadingBit(leaves * SLAB_LEN) - firstLeadingBit(strip);
    return (vec2(strip, strip + 1u) << vec2(height)) - leaves * SLAB_LEN;
}
