// Dominance reporting, one level of a merge sort at a time: an item from a second list is paired
// with the items of the first that it has overtaken.

#include "segments/intersect/candidates.wgsl"
#include "shared/keyed.wgsl"

var<uniform> list_len: u32;
var<uniform> lists_start: u32;
var<uniform> merges_start: u32;
var<storage> items: array<Keyed>;
var<storage> ranks: array<u32>;
var<storage> origins: array<u32>;
var<storage, read_write> runs: array<Run>;

fn main(i: u32) {
    let slot = merges_start + i;
    if origins[slot] % 2u == 1u {
        let rank = ranks[slot];
        runs[i] = Run(items[slot].value, 0u, lists_start + i - i % (2u * list_len) + rank, list_len - rank);
    }
}
