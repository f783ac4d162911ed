// The order of swaps by strand, and then from left to right.

#include "lib/raised.wgsl"
#include "lib/segment.wgsl"
#include "lib/swap.wgsl"
#include "lib/wide.wgsl"

alias Item = Swap;

fn precedes(a: Item, b: Item) -> bool {
    if a.strand != b.strand || a.until != b.until || a.until == NONE || a.by == b.by {
        return less64(vec2(a.until, a.strand), vec2(b.until, b.strand));
    }
    // A strand is below a segment until it rises past it.
    return side_of_crossing(vec3(a.id, a.by, b.by)) == -i32(b.rise);
}
