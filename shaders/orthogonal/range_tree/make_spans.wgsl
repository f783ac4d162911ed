// Gives each item or query its span on one axis, from the positions of its marks.

#include "shared/span.wgsl"

var<uniform> has_extent: u32;
var<uniform> first_leaf: u32;
var<storage> positions: array<u32>;
var<storage, read_write> spans: array<Span>;

fn main(item: u32) {
    let first = item << has_extent;
    spans[item] = Span(positions[first] + first_leaf, positions[first + has_extent] + first_leaf + 1u - has_extent);
}
