// Converts the sorted positions of marks into spans of leaves, on one axis. One invocation takes
// one item or query.

#include "shared/span.wgsl"

// 1 if each object is an interval with two marks. Its span then runs from the first mark's leaf up
// to the second's, exclusive. A point has one mark, and spans one leaf.
var<uniform> has_extent: u32;
// The leaf that position 0 maps to.
var<uniform> first_leaf: u32;
// For each mark, how many of the items' marks come before it.
var<storage> positions: array<u32>;
// One for each object.
var<storage, read_write> spans: array<Span>;

fn main(item: u32) {
    let first = item << has_extent;
    spans[item] = Span(
        positions[first] + first_leaf,
        positions[first + has_extent] + first_leaf + 1u - has_extent,
    );
}
