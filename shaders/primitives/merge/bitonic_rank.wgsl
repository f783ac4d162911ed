// Turns each item's place in its sources into its rank and its origin.

#include "primitives/merge/bitonic_slot.wgsl"

var<storage, read_write> ranks: array<u32>;
var<storage, read_write> origins: array<u32>;

fn main(i: u32) {
    let bitonic_slot = bitonic_slots[i];
    let place = ranks[bitonic_slot.slot];
    let is_second = place >= bitonic_slot.first_len;
    ranks[bitonic_slot.slot] = select(place + 1u, bitonic_slot.position + bitonic_slot.first_len - place, is_second);
    origins[bitonic_slot.slot] = 2u * bitonic_slot.list + u32(is_second);
}
