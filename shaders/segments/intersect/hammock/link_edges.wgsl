// Chains the edges from left to right along each level, and the levels from bottom to top.

#include "primitives/list_link.wgsl"
#include "segments/intersect/hammock/swap.wgsl"

var<uniform> crossing_count: u32;
var<uniform> swap_count: u32;
var<storage> swaps: array<Swap>;
var<storage> places: array<u32>;
var<storage> levels: array<u32>;
var<storage, read_write> links: array<Jump>;

fn main(i: u32) {
    // After a crossing, the other segment takes the level over. The next level starts with the next strand.
    let number = swaps[i].number;
    let first_at_wall = 2u * crossing_count;
    let next = places[select(first_at_wall + levels[i], number ^ 1u, number < first_at_wall)] + 1u;
    links[i] = Jump(select(END, next, next < swap_count), 1u);
}
