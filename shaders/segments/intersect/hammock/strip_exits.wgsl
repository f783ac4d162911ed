// Finds the level at which each entry of a strip reaches the strip's right wall. One invocation
// handles one entry, and searches its segment's swaps for the first one beyond that wall.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/hammock/strip.wgsl"
#include "segments/intersect/hammock/swap.wgsl"
#include "shared/wide_keyed.wgsl"

// The width of the first tree.
var<uniform> width: u32;
var<uniform> swap_count: u32;
// The swaps, in order along each segment.
var<storage> swaps: array<Swap>;
// The level of each swap's segment just before it.
var<storage> levels: array<u32>;
// The sorted output of `enter_strips`. This step replaces each value, which is the index of a swap,
// by the id of that swap's segment.
var<storage, read_write> strip_entries: array<WideKeyed>;
// Output: each entry's level at the right wall.
var<storage, read_write> exit_levels: array<u32>;

fn main(i: u32) {
    let entry = strip_entries[i];
    let first = swaps[entry.value];
    let wall = walls_of_strip(entry.high, width).y;
    var range = vec2(entry.value, swap_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if swaps[middle].left_level == first.left_level && swaps[middle].next_position <= wall {
            range.x = middle + 1u;
        } else {
            range.y = middle;
        }
    }
    exit_levels[i] = levels[range.x];
    strip_entries[i] = WideKeyed(entry.low, entry.high, first.id);
}
