// Asks, for each entry, which of those below it at the right wall were above it at the left one.

#include "segments/intersect/hammock/dominance_query.wgsl"

var<storage> ranks: array<u32>;
var<storage, read_write> windows: array<Window>;

fn main(i: u32) {
    windows[i] = Window(i, 0u, i, ranks[i], 0xffffffffu);
}
