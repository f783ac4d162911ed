// Finds the slabs that each fragment reaches.

#include "segments/nested/fragment.wgsl"
#include "shared/order_wide.wgsl"

var<storage> walls: array<WideKeyed>;
var<storage> wall_starts: array<u32>;
var<storage, read_write> stretches: array<WideKeyed>;
var<storage, read_write> lens: array<u32>;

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
    let stretch = WideKeyed(first_slab_from(fragment.high, span.start + 1u) - 1u, first_slab_from(fragment.high, span.end), i);
    stretches[i] = stretch;
    lens[i] = stretch.high - stretch.low;
}
