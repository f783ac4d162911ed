// The order of half-edges counterclockwise around each vertex.

#include "segments/segment.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/keyed.wgsl"

alias Item = Keyed;

var<storage> lines: array<Segment>;

fn precedes(a: Item, b: Item) -> bool {
    if a.key != b.key {
        return a.key < b.key;
    }
    let s = lines[a.value / 2u];
    let t = lines[b.value / 2u];
    return turn(s.a, s.b, t.a, t.b) > 0;
}
