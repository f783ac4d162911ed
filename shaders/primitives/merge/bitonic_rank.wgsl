// Ends a bitonic merge. One invocation takes one slot, and converts its item's source index to the
// rank and the origin that the arena records.

#include "primitives/merge/bitonic_slot.wgsl"

// Each item's source index on entry. On exit, how many items of its list, up to and including it,
// came from the first source.
var<storage, read_write> ranks: array<u32>;
// Twice the list's number, plus one if the item came from the second source.
var<storage, read_write> origins: array<u32>;

fn main(i: u32) {
    let own = bitonic_slots[i];
    let source_index = ranks[own.slot];
    let is_second = source_index >= own.first_len;
    ranks[own.slot] = select(
        source_index + 1u,
        own.position + own.first_len - source_index,
        is_second,
    );
    origins[own.slot] = 2u * own.list + u32(is_second);
}
