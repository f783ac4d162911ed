// Fetches the keys that go into the guides of one tier of blocks. One invocation takes one sample,
// and writes it in a form that sorts by block and then by key.

#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

// For each sample, its block as the key and its position in `keys` as the value.
var<storage> samples: array<Keyed>;
// The keys of all the catalogs, and of the guides built so far.
var<storage> keys: array<u32>;
// The high word is the block. The low word and the value are both the sampled key.
var<storage, read_write> fetched: array<WideKeyed>;

fn main(i: u32) {
    let key = keys[samples[i].value];
    fetched[i] = WideKeyed(key, samples[i].key, key);
}
