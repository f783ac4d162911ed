// Decides which cells to split, and which to make leaves.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/stroke.wgsl"

const MAX_LEAF_STROKES = 32u;

var<uniform> split_above: u32;
var<storage> starts: array<u32>;
var<storage> endpoint_sums: array<u32>;
var<storage, read_write> splits: array<u32>;
var<storage, read_write> leaf_sizes: array<u32>;

fn main(cell: u32) {
    let start = starts[cell];
    let end = starts[cell + 1u];
    let count = end - start;
    if count > split_above && 2u * (endpoint_sums[end] - endpoint_sums[start]) >= count {
        splits[cell] = 1u;
    } else if count > 0u && count <= MAX_LEAF_STROKES {
        leaf_sizes[cell] = LEAF_HEADER_WORDS + count * STROKE_WORDS;
    }
}
