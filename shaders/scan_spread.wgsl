// The way down of a scan: each block goes on from the total of the blocks before it.

var<uniform> operation: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<u32>;
var<storage> carries: array<u32>;
var<storage, read_write> prefixes: array<u32>;

fn main(block: u32) {
    var total = carries[block];
    for (var i = block_start(blocks, block); i < block_start(blocks, block + 1u); i++) {
        prefixes[i] = total;
        total = combine(operation, total, items[i]);
    }
    if block + 1u == block_count(blocks) {
        prefixes[blocks.len] = total;
    }
}
