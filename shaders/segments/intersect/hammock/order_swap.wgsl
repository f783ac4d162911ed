// The order of swaps by strand, and then from left to right.

#include "segments/intersect/hammock/perturbation.wgsl"
#include "segments/intersect/hammock/swap.wgsl"
#include "segments/segment.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Swap;

fn precedes(a: Item, b: Item) -> bool {
    if a.strand != b.strand || a.until != b.until || a.until == NONE || a.by == b.by {
        return less64(vec2(a.until, a.strand), vec2(b.until, b.strand));
    }
    // A strand is below a segment until it rises past it.
    return side_of_crossing(vec3(a.id, a.by, b.by)) == -i32(b.rise);
}
