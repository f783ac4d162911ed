// Sorts by one digit, keeping pairs with the same digit in order.

#include "primitives/blocks.wgsl"
#include "shared/keyed.wgsl"

var<uniform> digit: Digit;
var<uniform> blocks: Blocks;
var<storage> pairs: array<Keyed>;
var<storage> slots: array<u32>;
var<storage, read_write> sorted: array<Keyed>;

fn main(block: u32) {
    var next: array<u32, MAX_RADIX>;
    for (var value = 0u; value < digit.radix; value++) {
        next[value] = slots[value * block_count(blocks) + block];
    }
    for (var i = block_start(blocks, block); i < block_start(blocks, block + 1u); i++) {
        let pair = pairs[i];
        let value = digit_of(digit, pair.key);
        sorted[next[value]] = pair;
        next[value] += 1u;
    }
}
