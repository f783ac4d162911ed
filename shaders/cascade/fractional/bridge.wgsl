// An entry of a bridge list: a key, and its ranks in the list's two sources.

#include "shared/exact/wide.wgsl"

struct Bridge {
    key: U64,
    ranks: vec2<u32>,
}
