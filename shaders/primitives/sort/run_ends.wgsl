// Drops the keys of sorted pairs, and notes where the run of each key ends. It runs for the even
// pairs and then for the odd, so that no two invocations read the same one.

#include "shared/keyed.wgsl"

var<uniform> parity: u32;
var<uniform> len: u32;
var<storage> pairs: array<Keyed>;
var<storage, read_write> values: array<u32>;
var<storage, read_write> ends: array<u32>;

fn main(id: u32) {
    let i = 2u * id + parity;
    let pair = pairs[i];
    values[i] = pair.value;
    if i + 1u == len || pairs[i + 1u].key != pair.key {
        ends[pair.key] = i + 1u;
    }
}
