// Links all the edges into one list: from left to right along each level, and the levels from
// bottom to top. One invocation handles one edge, which has the index of the sorted swap at its
// right end.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/list_link.wgsl"
#include "segments/intersect/hammock/swap.wgsl"

var<uniform> crossing_count: u32;
var<uniform> swap_count: u32;
// The swaps, in order along each segment.
var<storage> swaps: array<Swap>;
// Each swap's index in `swaps`, by its `unsorted_index`.
var<storage> indexes: array<u32>;
// The level of each swap's segment just before it.
var<storage> levels: array<u32>;
// Output: each edge's successor, at a distance of one.
var<storage, read_write> links: array<Jump>;

fn main(i: u32) {
    // After a crossing, the level continues along the other segment. At the right wall, the
    // list goes on with the first edge of the next level up.
    let unsorted_index = swaps[i].unsorted_index;
    let first_at_wall = 2u * crossing_count;
    let before =
        select(first_at_wall + levels[i], unsorted_index ^ 1u, unsorted_index < first_at_wall);
    let next = indexes[before] + 1u;
    links[i] = Jump(select(END, next, next < swap_count), 1u);
}
