// Finds each mover's level at the right wall of its strip, and gives it its segment's id for a value.

#include "segments/intersect/hammock/strip.wgsl"
#include "segments/intersect/hammock/swap.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> width: u32;
var<uniform> swap_count: u32;
var<storage> swaps: array<Swap>;
var<storage> levels: array<u32>;
var<storage, read_write> movers: array<WideKeyed>;
var<storage, read_write> exits: array<u32>;

fn main(i: u32) {
    let mover = movers[i];
    let first = swaps[mover.value];
    let wall = walls_of_strip(mover.high, width).y;
    var range = vec2(mover.value, swap_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if swaps[middle].strand == first.strand && swaps[middle].until <= wall { range.x = middle + 1u; } else { range.y = middle; }
    }
    exits[i] = levels[range.x];
    movers[i] = WideKeyed(mover.low, mover.high, first.id);
}
