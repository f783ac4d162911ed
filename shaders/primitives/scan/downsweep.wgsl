// The second half of a scan: one invocation writes the prefixes of one block, starting from its carry.
// The host adds a file that defines `Term`, `empty_term` and `combine_terms`.

#include "primitives/blocks.wgsl"

var<uniform> operation: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<Term>;
// For each block, the total of all blocks before it. That of the first block is not read.
var<storage> carries: array<Term>;
// One more than there are items: the last is the total.
var<storage, read_write> prefixes: array<Term>;

fn main(block: u32) {
    // A software adapter would load a uniform again in each turn of the loop.
    let chosen = operation;
    let end = block_start(blocks, block + 1u);
    var total = empty_term(chosen);
    if block > 0u {
        total = carries[block];
    }
    for (var i = block_start(blocks, block); i < end; i++) {
        prefixes[i] = total;
        total = combine_terms(chosen, total, items[i]);
    }
    if block + 1u == block_count(blocks) {
        prefixes[blocks.len] = total;
    }
}
