// Lays out the first source backward and the second forward. Each item's source_index in the two sources,
// one after the other, goes in `ranks` for now, to settle ties.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/bitonic_slot.wgsl"

var<uniform> turn: u32;

fn main(i: u32) {
    let own = bitonic_slots[i];
    if own.turn == turn {
        items[own.slot] = items[own.source];
        ranks[own.slot] = select(own.position, own.first_len - 1u - own.position, own.position < own.first_len);
    }
}
