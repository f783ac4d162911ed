// Defines `Item` and `precedes` for values that are sorted by a 64-bit key.

#include "shared/exact/wide.wgsl"
#include "shared/wide_keyed.wgsl"

alias Item = WideKeyed;

fn precedes(a: Item, b: Item) -> bool {
    return less64(U64(a.low, a.high), U64(b.low, b.high));
}
