// The first half of a radix pass that also computes labels. One invocation takes one block of
// items, and counts each digit in it. For each digit it also totals the weights of the lower digits
// in the block's last group, since only that group can continue into the next block.

#include "orthogonal/dominance/weighted.wgsl"
#include "primitives/blocks.wgsl"
#include "primitives/scan/combine.wgsl"

// How weights are combined: a code that `combine` takes.
var<uniform> operation: u32;
// The lowest bit of this pass's digit.
var<uniform> shift: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<Weighted>;
// One row for each digit, with its count in each block.
var<storage, read_write> counts: array<u32>;
// In the same layout, the total weight of the lower digits, and a tag that identifies the group and
// the digit. A scan combines neighbouring totals that have equal tags.
var<storage, read_write> terms: array<vec2<u32>>;

fn main(block: u32) {
    var seen: array<u32, DIGITS>;
    var totals: array<u32, DIGITS>;
    // One bit for each digit that has occurred in the current group.
    var used = 0u;
    var last_group = ~0u / DIGITS;
    for (var i = block_start(blocks, block); i < block_start(blocks, block + 1u); i++) {
        let item = items[i];
        let key = split_key(item.key, shift);
        used = select(0u, used, key.x == last_group);
        last_group = key.x;
        seen[key.y] += 1u;
        totals[key.y] = select(
            item.weight,
            combine(operation, totals[key.y], item.weight),
            (used & (1u << key.y)) != 0u,
        );
        used |= 1u << key.y;
    }
    var under = identity(operation);
    for (var digit = 0u; digit < DIGITS; digit++) {
        counts[digit * block_count(blocks) + block] = seen[digit];
        terms[digit * block_count(blocks) + block] = vec2(under, last_group * DIGITS + digit);
        under = select(
            under,
            combine(operation, under, totals[digit]),
            (used & (1u << digit)) != 0u,
        );
    }
}
