// The way down of a scan: each block goes on from the total of the blocks before it.

#include "primitives/blocks.wgsl"

var<uniform> operation: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<Term>;
var<storage> carries: array<Term>;
var<storage, read_write> prefixes: array<Term>;

fn main(block: u32) {
    var total = carries[block];
    for (var i = block_start(blocks, block); i < block_start(blocks, block + 1u); i++) {
        prefixes[i] = total;
        total = combine_terms(operation, total, items[i]);
    }
    if block + 1u == block_count(blocks) {
        prefixes[blocks.len] = total;
    }
}
