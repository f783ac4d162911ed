// Items with a key of 64 bits.

#include "shared/exact/wide.wgsl"
#include "shared/wide_keyed.wgsl"

alias Item = WideKeyed;

fn precedes(a: Item, b: Item) -> bool {
    return less64(U64(a.low, a.high), U64(b.low, b.high));
}
