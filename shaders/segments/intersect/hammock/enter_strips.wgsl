// Enters a segment in each strip in which it has a crossing, by its first swap there.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/strip.wgsl"
#include "segments/intersect/hammock/swap.wgsl"
#include "segments/segment.wgsl"
#include "shared/order_wide.wgsl"

alias Made = WideKeyed;

var<uniform> width: u32;
var<storage> swaps: array<Swap>;
var<storage> levels: array<u32>;

fn main(i: u32) {
    let swap = swaps[i];
    let last = swaps[max(i, 1u) - 1u];
    if swap.by == NONE {
        return;
    }
    let taken = select(0u, strip_at(last.until - 1u, 0u, width), i > 0u && last.by != NONE);
    for (var strips = vec2(strip_at(swap.until - 1u, 0u, width), taken); strips.x >= swap.node && strips.x != strips.y; strips /= 2u) {
        emit(i, WideKeyed(levels[i], strips.x, i));
    }
}
