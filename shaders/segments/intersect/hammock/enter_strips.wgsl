// Enters each segment of a hammock in every strip in which it crosses another.
//
// One invocation handles one swap. It climbs from the gap that contains the swap to the hammock's
// node, and stops at the first strip that also contains the segment's previous swap. So a segment
// enters each strip once.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/strip.wgsl"
#include "segments/intersect/hammock/swap.wgsl"
#include "segments/segment.wgsl"
#include "shared/wide_keyed.wgsl"

alias Made = WideKeyed;

// The width of the first tree.
var<uniform> width: u32;
// The swaps, in order along each segment.
var<storage> swaps: array<Swap>;
// The level of each swap's segment just before it.
var<storage> levels: array<u32>;

fn main(i: u32) {
    let swap = swaps[i];
    let previous = swaps[max(i, 1u) - 1u];
    if swap.other_id == NONE {
        return;
    }
    let previous_strip = select(
        0u,
        strip_at(previous.next_position - 1u, 0u, width),
        i > 0u && previous.other_id != NONE,
    );
    var strips = vec2(strip_at(swap.next_position - 1u, 0u, width), previous_strip);
    for (; strips.x >= swap.node && strips.x != strips.y; strips /= 2u) {
        emit(i, WideKeyed(levels[i], strips.x, i));
    }
}
