// The first half of a scan: one invocation combines the terms of one block, and writes their total.
// The host adds a file that defines `Term`, `empty_term` and `combine_terms`.

#include "primitives/blocks.wgsl"

var<uniform> operation: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<Term>;
var<storage, read_write> totals: array<Term>;

fn main(block: u32) {
    // A software adapter would load a uniform again in each turn of the loop.
    let chosen = operation;
    let end = block_start(blocks, block + 1u);
    var total = empty_term(chosen);
    for (var i = block_start(blocks, block); i < end; i++) {
        total = combine_terms(chosen, total, items[i]);
    }
    totals[block] = total;
}
