// Fetches the keys that go into some blocks' guides, to be sorted by block and key.

#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

var<storage> samples: array<Keyed>;
var<storage> keys: array<u32>;
var<storage, read_write> fetched: array<WideKeyed>;

fn main(i: u32) {
    let key = keys[samples[i].value];
    fetched[i] = WideKeyed(key, samples[i].key, key);
}
