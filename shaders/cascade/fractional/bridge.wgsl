// An entry of a bridge list, the sorted list that fractional cascading keeps at each node.

#include "shared/exact/wide.wgsl"

struct Bridge {
    // A 64-bit ordinal, low word first.
    key: U64,
    // The key's rank in each of the list's two sources.
    ranks: vec2<u32>,
}
