// Stream compaction: one invocation moves the flagged values of one block to consecutive slots.

#include "primitives/blocks.wgsl"

var<uniform> blocks: Blocks;
var<storage> flags: array<u32>;
// For each block, how many values are kept before it.
var<storage> carries: array<u32>;
var<storage> values: array<u32>;
var<storage, read_write> kept: array<u32>;

fn main(block: u32) {
    var slot = carries[block];
    let end = block_start(blocks, block + 1u);
    for (var i = block_start(blocks, block); i < end; i++) {
        if flags[i] != 0u {
            kept[slot] = values[i];
            slot++;
        }
    }
}
