// Starts a bitonic merge, by copying the first source backward and then the second forward. One
// invocation fills one output slot.
//
// Until `bitonic_rank` runs, `ranks` holds each item's *source index*: its index in the first
// source followed by the second. That breaks ties, and so makes the merge stable. The host adds a
// file that defines `Item`.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/bitonic_slot.wgsl"

// Only the slots that have this turn are loaded.
var<uniform> turn: u32;

fn main(i: u32) {
    let own = bitonic_slots[i];
    if own.turn == turn {
        items[own.slot] = items[own.source];
        ranks[own.slot] = select(
            own.position,
            own.first_len - 1u - own.position,
            own.position < own.first_len,
        );
    }
}
