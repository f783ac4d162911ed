// One round of Batcher's bitonic merge. One invocation takes one slot. If that is the lower of a
// pair of slots `distance` apart, it puts their items in order, and breaks a tie by the source
// indexes in `ranks`.
//
// A list behaves as if it were padded to a power of two with items larger than all others, which
// never move. The host adds a file that defines `Item` and `precedes`.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/bitonic_slot.wgsl"

// A power of two, which halves in each round.
var<uniform> distance: u32;

fn main(i: u32) {
    let own = bitonic_slots[i];
    if (own.position & distance) != 0u || own.position + distance >= own.len {
        return;
    }
    let low = own.slot;
    let high = low + distance;
    let a = items[low];
    let b = items[high];
    let source_indexes = vec2(ranks[low], ranks[high]);
    if precedes(b, a) || (source_indexes.y < source_indexes.x && !precedes(a, b)) {
        items[low] = b;
        items[high] = a;
        ranks[low] = source_indexes.y;
        ranks[high] = source_indexes.x;
    }
}
