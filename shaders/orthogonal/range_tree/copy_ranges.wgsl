// Copies ranges of the catalog end to end. An invocation makes a block of the result.

#include "primitives/blocks.wgsl"
#include "shared/span.wgsl"

var<uniform> blocks: Blocks;
var<uniform> range_count: u32;
var<storage> ranges: array<Span>;
var<storage> starts: array<u32>;
var<storage> catalog: array<u32>;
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
