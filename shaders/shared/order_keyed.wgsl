// Items with a key of 32 bits.

#include "shared/keyed.wgsl"

alias Item = Keyed;

fn precedes(a: Item, b: Item) -> bool {
    return a.key < b.key;
}
