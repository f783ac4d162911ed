// How a pair of segments is stored.

#include "shared/wide_keyed.wgsl"

// Makes a pair from the id of either endpoint of each segment. The lower segment number goes in the
// high word of the key, so that pairs sort by it first.
fn pair_of(first: u32, second: u32) -> WideKeyed {
    return WideKeyed(max(first, second) / 2u, min(first, second) / 2u, 0u);
}
