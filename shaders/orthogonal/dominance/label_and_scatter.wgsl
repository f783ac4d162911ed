// The second half of a radix pass that also computes labels. One invocation takes one block of
// items. To each label it adds the weights of the earlier items of the same group that have lower
// digits, and it moves the item to its position in a stable sort by digit. Items with the same
// group and digit stay together and in order, and form a group of the next pass.

#include "orthogonal/dominance/weighted.wgsl"
#include "primitives/blocks.wgsl"
#include "primitives/scan/combine.wgsl"

// A sum or a minimum.
var<uniform> operation: u32;
// The lowest bit of this pass's digit.
var<uniform> shift: u32;
var<uniform> blocks: Blocks;
var<storage> items: array<Weighted>;
// The scanned counts of `count_digits`: for each digit and block, the first slot to write.
var<storage> slots: array<u32>;
// Its scanned terms: the weight carried in from earlier blocks, and the tag of the group and digit
// that the weight belongs to.
var<storage> carries: array<vec2<u32>>;
// The items in their new order.
var<storage, read_write> sorted: array<Weighted>;

// Updates the totals of the four digits from `first` on, after an item with this digit and weight.
// Only the digits above the item's gain its weight.
fn raised(totals: vec4<u32>, first: u32, digit: u32, weight: u32) -> vec4<u32> {
    let with_it = select(min(totals, vec4(weight)), totals + weight, operation == SUM);
    return select(totals, with_it, vec4(0u, 1u, 2u, 3u) + first > vec4(digit));
}

fn main(block: u32) {
    let start = block_start(blocks, block);
    let end = block_start(blocks, block + 1u);
    if start == end {
        return;
    }
    var last_group = split_key(items[start].key, shift).x;
    var next: array<u32, DIGITS>;
    var under: array<vec4<u32>, 4>;
    for (var digit = 0u; digit < DIGITS; digit++) {
        let position = digit * block_count(blocks) + block;
        next[digit] = slots[position];
        let carry = select(
            identity(operation),
            carries[position].x,
            carries[position].y == last_group * DIGITS + digit,
        );
        // DirectX's compiler FXC cannot write to a vector at an index that varies.
        under[digit / 4u] = vec4(under[digit / 4u].yzw, carry);
    }
    for (var i = start; i < end; i++) {
        var item = items[i];
        let key = split_key(item.key, shift);
        if key.x != last_group {
            let empty = vec4(identity(operation));
            under = array(empty, empty, empty, empty);
            last_group = key.x;
        }
        item.label = combine(operation, item.label, under[key.y / 4u][key.y % 4u]);
        sorted[next[key.y]] = item;
        next[key.y] += 1u;
        for (var k = 0u; k < 4u; k++) {
            under[k] = raised(under[k], 4u * k, key.y, item.weight);
        }
    }
}
