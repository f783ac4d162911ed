// Turns each item's place in its sources into its rank and its origin.

#include "primitives/merge/bitonic_slot.wgsl"

var<storage, read_write> ranks: array<u32>;
var<storage, read_write> origins: array<u32>;

fn main(i: u32) {
    let seat = seats[i];
    let place = ranks[seat.slot];
    let is_second = place >= seat.first_len;
    ranks[seat.slot] = select(place + 1u, seat.position + seat.first_len - place, is_second);
    origins[seat.slot] = 2u * seat.list + u32(is_second);
}
