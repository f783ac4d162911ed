// Lays out the first source backward and the second forward. Each item's place in the two sources,
// one after the other, goes in `ranks` for now, to settle ties.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/bitonic_slot.wgsl"

var<uniform> turn: u32;

fn main(i: u32) {
    let seat = seats[i];
    if seat.turn == turn {
        items[seat.slot] = items[seat.source];
        ranks[seat.slot] = select(seat.position, seat.first_len - 1u - seat.position, seat.position < seat.first_len);
    }
}
