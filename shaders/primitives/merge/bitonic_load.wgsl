// Lays out the first source backward and the second forward. Each item's place in the two sources,
// one after the other, goes in `ranks` for now, to settle ties.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/bitonic_slot.wgsl"

var<uniform> turn: u32;

fn main(i: u32) {
    let bitonic_slot = bitonic_slots[i];
    if bitonic_slot.turn == turn {
        items[bitonic_slot.slot] = items[bitonic_slot.source];
        ranks[bitonic_slot.slot] = select(bitonic_slot.position, bitonic_slot.first_len - 1u - bitonic_slot.position, bitonic_slot.position < bitonic_slot.first_len);
    }
}
