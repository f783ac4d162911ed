// One round of Batcher's bitonic merge. A list acts as if padded to a power of two with items
// larger than all others, which never move.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/bitonic_slot.wgsl"

var<uniform> distance: u32;

fn main(i: u32) {
    let bitonic_slot = bitonic_slots[i];
    if (bitonic_slot.position & distance) != 0u || bitonic_slot.position + distance >= bitonic_slot.len {
        return;
    }
    let low = bitonic_slot.slot;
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
