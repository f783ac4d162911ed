// Counts each digit in each block. The counts are laid out by digit and then by block, so that
// their scan is where each block's pairs go.

#include "primitives/blocks.wgsl"
#include "shared/keyed.wgsl"

var<uniform> digit: Digit;
var<uniform> blocks: Blocks;
var<storage> pairs: array<Keyed>;
var<storage, read_write> counts: array<u32>;

fn main(block: u32) {
    var seen: array<u32, MAX_RADIX>;
    for (var i = block_start(blocks, block); i < block_start(blocks, block + 1u); i++) {
        seen[digit_of(digit, pairs[i].key)] += 1u;
    }
    for (var value = 0u; value < digit.radix; value++) {
        counts[value * block_count(blocks) + block] = seen[value];
    }
}
