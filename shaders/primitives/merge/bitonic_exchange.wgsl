// One round of Batcher's bitonic merge. A list acts as if padded to a power of two with items
// larger than all others, which never move.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/bitonic_slot.wgsl"

var<uniform> distance: u32;

fn main(i: u32) {
    let seat = seats[i];
    if (seat.position & distance) != 0u || seat.position + distance >= seat.len {
        return;
    }
    let low = seat.slot;
    let high = low + distance;
    let a = items[low];
    let b = items[high];
    let places = vec2(ranks[low], ranks[high]);
    if precedes(b, a) || (places.y < places.x && !precedes(a, b)) {
        items[low] = b;
        items[high] = a;
        ranks[low] = places.y;
        ranks[high] = places.x;
    }
}
