// Takes apart the sorted swaps. One invocation handles one swap.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/hammock/swap.wgsl"

// The swaps, in order along each segment.
var<storage> swaps: array<Swap>;
// Output: each swap's index in `swaps`, by its `unsorted_index`.
var<storage, read_write> indexes: array<u32>;
// Output: each swap's change of level. Their prefix sums are the levels.
var<storage, read_write> rises: array<u32>;

fn main(i: u32) {
    indexes[swaps[i].unsorted_index] = i;
    rises[i] = swaps[i].rise;
}
