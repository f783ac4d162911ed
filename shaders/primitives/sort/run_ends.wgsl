// Turns sorted pairs into lists. One invocation copies the value of one pair, and if that is the last
// with its key, notes where the key's run ends.
//
// Each invocation also reads the next pair. So the step runs once for the even pairs and once for the
// odd ones, and no two invocations read the same pair, as an EREW PRAM demands.

#include "shared/keyed.wgsl"

// 0 for the even pairs, and 1 for the odd ones.
var<uniform> parity: u32;
var<uniform> len: u32;
var<storage> pairs: array<Keyed>;
var<storage, read_write> values: array<u32>;
// For each key, the position after its last pair. It stays 0 for a key that has none.
var<storage, read_write> ends: array<u32>;

fn main(id: u32) {
    let i = 2u * id + parity;
    let pair = pairs[i];
    values[i] = pair.value;
    if i + 1u == len || pairs[i + 1u].key != pair.key {
        ends[pair.key] = i + 1u;
    }
}
