// The first step of a pass of the radix sort: one invocation counts how often each digit occurs in one
// block of pairs. The counts are laid out by digit and then by block, so that their scan says where
// each block's pairs go.

#include "primitives/blocks.wgsl"
#include "shared/keyed.wgsl"

// Its radix is at most 256.
var<uniform> digit: Digit;
var<uniform> blocks: Blocks;
var<storage> pairs: array<Keyed>;
var<storage, read_write> counts: array<u32>;

fn main(block: u32) {
    // A software adapter would load a uniform again in each turn of a loop.
    let chosen = digit;
    let stride = block_count(blocks);
    let end = block_start(blocks, block + 1u);
    var seen: array<u32, 256>;
    for (var i = block_start(blocks, block); i < end; i++) {
        seen[digit_of(chosen, pairs[i].key)] += 1u;
    }
    for (var value = 0u; value < chosen.radix; value++) {
        counts[value * stride + block] = seen[value];
    }
}
