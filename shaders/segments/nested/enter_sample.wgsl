// Enters a sample's fragments in their slabs. There is an invocation for each entry.

#include "shared/order_wide.wgsl"

var<uniform> sample_len: u32;
var<storage> sample: array<WideKeyed>;
var<storage> stretches: array<WideKeyed>;
var<storage> slots: array<u32>;
var<storage, read_write> entries: array<WideKeyed>;

fn main(i: u32) {
    var owner = 0u;
    var high = sample_len;
    while high - owner > 1u {
        let middle = (owner + high) / 2u;
        if slots[middle] <= i { owner = middle; } else { high = middle; }
    }
    entries[i] = WideKeyed(sample[owner].low, stretches[owner].low + i - slots[owner], sample[owner].value);
}
