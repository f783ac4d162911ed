// Defines `Item` and `precedes` for values that are sorted by a 32-bit key.

#include "shared/keyed.wgsl"

alias Item = Keyed;

fn precedes(a: Item, b: Item) -> bool {
    return a.key < b.key;
}
