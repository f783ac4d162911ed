// Turns each item's source_index in its sources into its rank and its origin.

#include "primitives/merge/bitonic_slot.wgsl"

var<storage, read_write> ranks: array<u32>;
var<storage, read_write> origins: array<u32>;

fn main(i: u32) {
    let own = bitonic_slots[i];
    let source_index = ranks[own.slot];
    let is_second = source_index >= own.first_len;
    ranks[own.slot] = select(source_index + 1u, own.position + own.first_len - source_index, is_second);
    origins[own.slot] = 2u * own.list + u32(is_second);
}
