// The order of half-edges counterclockwise around each vertex.

#include "lib/keyed.wgsl"
#include "lib/orientation.wgsl"
#include "lib/segment.wgsl"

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
