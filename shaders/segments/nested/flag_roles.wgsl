// Flags the fragments that have a given role on one level. One invocation stands for one fragment.
//
// The list of a region with n fragments is divided into blocks of about √n, and one random fragment
// of each block joins the sample. The choice is a hash of the salt and the block, so runs for
// different roles agree with each other, and so do backends.

#include "shared/random.wgsl"
#include "shared/wide_keyed.wgsl"

// The role of every fragment in a region that is small enough to be a leaf.
const LEAF = 0u;
// The role of the fragments that are drawn as their region's sample.
const SAMPLE = 1u;
// The role of all other fragments, which will be cut.
const REST = 2u;
// A random one in `TRIAL_SHARE` of the rest, on which a sample is tried.
const TRIAL = 3u;

// The most fragments in a leaf.
const LEAF_LEN = 16u;
const TRIAL_SHARE = 8u;

// The role to flag.
var<uniform> role: u32;
// Identifies the random draw.
var<uniform> salt: u32;
// The fragments, grouped by region.
var<storage> fragments: array<WideKeyed>;
// For each region and for the end, where its fragments start.
var<storage> starts: array<u32>;
// Output: 1 for each fragment that has the role, and otherwise 0.
var<storage, read_write> flags: array<u32>;

// Whether fragment `i` is `LEAF`, `SAMPLE` or `REST`.
fn role_of(i: u32, region: u32) -> u32 {
    let start = starts[region];
    let len = starts[region + 1u] - start;
    let stride = 1u << ((firstLeadingBit(len) + 1u) / 2u);
    let first = i - (i - start) % stride;
    return select(select(REST, SAMPLE, i == first + hashed(salt, first) % stride), LEAF, len <= LEAF_LEN);
}

fn main(i: u32) {
    let fragment = fragments[i];
    let is_kept = role != TRIAL || hashed(~salt, i) % TRIAL_SHARE == 0u;
    flags[i] = u32(role_of(i, fragment.high) == min(role, REST) && is_kept);
}
