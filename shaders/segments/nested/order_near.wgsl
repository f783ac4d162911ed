// The order of fragments by list, and then by how near the segments that their items label are.

#include "segments/segment.wgsl"
#include "segments/nested/near.wgsl"
#include "shared/wide_keyed.wgsl"

alias Item = WideKeyed;

var<storage> segments: array<Segment>;

fn is_beneath(first: u32, second: u32) -> bool {
    return is_nearer(first, segments[first / 2u], second, segments[second / 2u]);
}

fn precedes(a: Item, b: Item) -> bool {
    if a.high != b.high {
        return a.high < b.high;
    }
    return is_beneath(a.low, b.low);
}
