// Finds the range of slabs that each fragment reaches. One invocation stands for one fragment, and
// searches the walls of its region for both its ends.

#include "segments/nested/fragment.wgsl"
#include "shared/wide_keyed.wgsl"

// The left wall of each slab, with its position in `low`.
var<storage> walls: array<WideKeyed>;
// For each region and for the end, where its walls start.
var<storage> wall_starts: array<u32>;
// Output: the first slab in `low`, the one after the last in `high`, and the fragment's index in
// `value`.
var<storage, read_write> ranges: array<WideKeyed>;
// Output: the number of slabs in each range.
var<storage, read_write> lens: array<u32>;

// The first slab of a region whose left wall is not before `position`.
fn first_slab_from(region: u32, position: u32) -> u32 {
    var low = wall_starts[region];
    var high = wall_starts[region + 1u];
    while low < high {
        let middle = (low + high) / 2u;
        if walls[middle].low < position { low = middle + 1u; } else { high = middle; }
    }
    return low;
}

fn main(i: u32) {
    let fragment = fragments[i];
    let span = span_of(fragment);
    let range = WideKeyed(first_slab_from(fragment.high, span.start + 1u) - 1u, first_slab_from(fragment.high, span.end), i);
    ranges[i] = range;
    lens[i] = range.high - range.low;
}
