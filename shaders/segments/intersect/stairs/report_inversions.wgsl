// Reports the inversions that one level of a merge sort has removed. One invocation handles one
// merged item.
//
// An item from the second list of a merge is inverted with the items of the first list that now
// come after it. Those are the end of the first list, which is still in `items`.
//
// `src/segments/intersect/stairs.rs` describes the method and its terms.

#include "segments/intersect/candidates.wgsl"
#include "shared/keyed.wgsl"

// The length of the lists that have just been merged in pairs.
var<uniform> list_len: u32;
// Where those lists start in `items`.
var<uniform> lists_start: u32;
// Where the merged lists start.
var<uniform> merges_start: u32;
// The merge sort's buffer. Each value is a segment's id.
var<storage> items: array<Keyed>;
// For each merged item, how many items up to it came from the first list.
var<storage> ranks: array<u32>;
// Odd for an item that came from the second list.
var<storage> origins: array<u32>;
// Output: a range of `items` for each merged item. It must start zeroed.
var<storage, read_write> runs: array<CandidateRun>;

fn main(i: u32) {
    let slot = merges_start + i;
    if origins[slot] % 2u == 1u {
        let rank = ranks[slot];
        runs[i] = CandidateRun(
            items[slot].value,
            0u,
            lists_start + i - i % (2u * list_len) + rank,
            list_len - rank,
        );
    }
}
