// Enters each fragment of the samples in every slab that it spans. One invocation stands for one
// entry, and finds its fragment by a binary search, so no invocation loops over a long range of
// slabs.

#include "shared/wide_keyed.wgsl"

var<uniform> sample_len: u32;
// The fragments of all the samples.
var<storage> sample: array<WideKeyed>;
// The range of slabs of each fragment, from `slab_ranges`.
var<storage> ranges: array<WideKeyed>;
// Where the entries of each fragment start.
var<storage> slots: array<u32>;
// Output: copies of the fragments, each with a slab in `high`.
var<storage, read_write> entries: array<WideKeyed>;

fn main(i: u32) {
    var owner = 0u;
    var high = sample_len;
    while high - owner > 1u {
        let middle = (owner + high) / 2u;
        if slots[middle] <= i { owner = middle; } else { high = middle; }
    }
    entries[i] = WideKeyed(sample[owner].low, ranges[owner].low + i - slots[owner], sample[owner].value);
}
