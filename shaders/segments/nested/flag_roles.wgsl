// Flags the fragments that have one role. A small region is a leaf. From one of n fragments, about √n
// are drawn as its sample, one from each stretch of its list.

#include "shared/order_wide.wgsl"
#include "shared/random.wgsl"

const LEAF = 0u;
const SAMPLE = 1u;
const REST = 2u;
const TRIAL = 3u;
const SPANNING = 4u;

const LEAF_LEN = 16u;
const TRIAL_SHARE = 8u;

var<uniform> role: u32;
var<uniform> salt: u32;
var<storage> fragments: array<WideKeyed>;
var<storage> starts: array<u32>;
var<storage, read_write> flags: array<u32>;

fn role_of(i: u32, region: u32) -> u32 {
    let start = starts[region];
    let len = starts[region + 1u] - start;
    let stride = 1u << ((firstLeadingBit(len) + 1u) / 2u);
    let first = i - (i - start) % stride;
    return select(select(REST, SAMPLE, i == first + hashed(salt, first) % stride), LEAF, len <= LEAF_LEN);
}

fn main(i: u32) {
    let fragment = fragments[i];
    if role >= SPANNING {
        flags[i] = u32((fragment.value % 4u == 0u) == (role == SPANNING));
        return;
    }
    flags[i] = u32(role_of(i, fragment.high) == min(role, REST) && (role != TRIAL || hashed(~salt, i) % TRIAL_SHARE == 0u));
}
