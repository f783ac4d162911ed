// Copies ranges of the catalog end to end. One invocation writes one block of the output, so the
// work is even however long the ranges are. It finds its first range by binary search.

#include "primitives/blocks.wgsl"
#include "shared/span.wgsl"

// How the output is divided among the invocations.
var<uniform> blocks: Blocks;
var<uniform> range_count: u32;
// The ranges to copy. None may be empty.
var<storage> ranges: array<Span>;
// Where each range's copy starts in the output, and then the total length.
var<storage> starts: array<u32>;
var<storage> catalog: array<u32>;
// The output.
var<storage, read_write> items: array<u32>;

fn main(block: u32) {
    var range = 0u;
    var high = range_count;
    while high - range > 1u {
        let middle = (range + high) / 2u;
        if starts[middle] <= block_start(blocks, block) { range = middle; } else { high = middle; }
    }
    for (var slot = block_start(blocks, block); slot < block_start(blocks, block + 1u); slot++) {
        range += u32(starts[range + 1u] == slot);
        items[slot] = catalog[ranges[range].start + slot - starts[range]];
    }
}
