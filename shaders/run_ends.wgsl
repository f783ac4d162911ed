// Drops the keys of sorted pairs, and notes where the run of each key ends.

var<uniform> len: u32;
var<storage> pairs: array<Keyed>;
var<storage, read_write> values: array<u32>;
var<storage, read_write> ends: array<u32>;

fn main(i: u32) {
    let pair = pairs[i];
    values[i] = pair.value;
    if i + 1u == len || pairs[i + 1u].key != pair.key {
        ends[pair.key] = i + 1u;
    }
}
