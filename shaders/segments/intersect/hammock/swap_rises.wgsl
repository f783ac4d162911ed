// Notes where each sorted swap has come to, and its rise, whose running sum is the level.

#include "segments/intersect/hammock/swap.wgsl"

var<storage> swaps: array<Swap>;
var<storage, read_write> places: array<u32>;
var<storage, read_write> rises: array<u32>;

fn main(i: u32) {
    places[swaps[i].number] = i;
    rises[i] = swaps[i].rise;
}
