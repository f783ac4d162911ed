// Notes where the entries of each cell start and end, and where its covers do. An invocation takes one
// entry or cover. The ranges of a cell that has none stay empty.

#include "locate/method/grid/build/entry.wgsl"

// How many of `entries` are entries, and how many there are with the covers that follow them.
var<uniform> entry_total: u32;
var<uniform> total: u32;
var<storage> entries: array<Entry>;
// Four words for each cell, which start out as zeros.
var<storage, read_write> ranges: array<u32>;

fn range_of(i: u32, first_cover: u32) -> u32 {
    return entries[i].cell_and_flags / 4u * 4u + select(2u, 0u, i < first_cover);
}

fn main(i: u32) {
    let first_cover = entry_total;
    let last = total - 1u;
    let range = range_of(i, first_cover);
    if (i == 0u) | (range_of(max(i, 1u) - 1u, first_cover) != range) {
        ranges[range] = i;
    }
    if (i == last) | (range_of(min(i + 1u, last), first_cover) != range) {
        ranges[range + 1u] = i + 1u;
    }
}
