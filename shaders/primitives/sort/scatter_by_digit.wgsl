// The last step of a pass of the radix sort: one invocation moves one block of pairs to their places.
// It takes them in order, so pairs with the same digit keep their order.

#include "primitives/blocks.wgsl"
#include "shared/keyed.wgsl"

// Its radix is at most 256.
var<uniform> digit: Digit;
var<uniform> blocks: Blocks;
var<storage> pairs: array<Keyed>;
// The scan of the counts: for each digit and then each block, where the first such pair goes.
var<storage> slots: array<u32>;
var<storage, read_write> sorted: array<Keyed>;

fn main(block: u32) {
    // A software adapter would load a uniform again in each turn of a loop.
    let chosen = digit;
    let stride = block_count(blocks);
    let end = block_start(blocks, block + 1u);
    // For each digit, where the block's next pair with that digit goes.
    var next: array<u32, 256>;
    for (var value = 0u; value < chosen.radix; value++) {
        next[value] = slots[value * stride + block];
    }
    for (var i = block_start(blocks, block); i < end; i++) {
        let pair = pairs[i];
        let value = digit_of(chosen, pair.key);
        let place = next[value];
        sorted[place] = pair;
        next[value] = place + 1u;
    }
}
