// The way up of a scan: the total of each block.

var<uniform> operation: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<u32>;
var<storage, read_write> totals: array<u32>;

fn main(block: u32) {
    var total = identity(operation);
    for (var i = block_start(blocks, block); i < block_start(blocks, block + 1u); i++) {
        total = combine(operation, total, items[i]);
    }
    totals[block] = total;
}
