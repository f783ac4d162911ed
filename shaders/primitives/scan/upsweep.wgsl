// The way up of a scan: the total of each block.

#include "primitives/blocks.wgsl"

var<uniform> operation: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<Term>;
var<storage, read_write> totals: array<Term>;

fn main(block: u32) {
    var total = empty_term(operation);
    for (var i = block_start(blocks, block); i < block_start(blocks, block + 1u); i++) {
        total = combine_terms(operation, total, items[i]);
    }
    totals[block] = total;
}
