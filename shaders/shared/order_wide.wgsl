// Items with a key of 64 bits.

#include "shared/exact/wide.wgsl"

struct WideKeyed {
    low: u32,
    high: u32,
    value: u32,
}

alias Item = WideKeyed;

fn precedes(a: Item, b: Item) -> bool {
    return less64(U64(a.low, a.high), U64(b.low, b.high));
}
