// The order of a nested tree's fragments: by list, and then from near to far. Their items are the
// labels that `near.wgsl` describes. It defines `Item` and `precedes` for the generic kernels.

#include "segments/nested/near.wgsl"
#include "segments/segment.wgsl"
#include "shared/wide_keyed.wgsl"

alias Item = WideKeyed;

var<storage> segments: array<Segment>;

// Whether the segment with the label `first` comes before that with the label `second`.
fn is_beneath(first: u32, second: u32) -> bool {
    return is_nearer(first, segments[first / 2u], second, segments[second / 2u]);
}

fn precedes(a: Item, b: Item) -> bool {
    if a.high != b.high {
        return a.high < b.high;
    }
    return is_beneath(a.low, b.low);
}
