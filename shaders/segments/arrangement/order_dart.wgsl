// The order of darts for the generic sorts: counterclockwise around each vertex.
//
// A dart is a half-edge as seen from the vertex at which it starts. Its key is twice that vertex,
// plus one if it runs leftward, and its value is the half-edge. Darts with equal keys are sorted by
// slope.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "segments/segment.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/keyed.wgsl"

alias Item = Keyed;

// The segment that each edge lies on.
var<storage> lines: array<Segment>;

fn precedes(a: Item, b: Item) -> bool {
    if a.key != b.key {
        return a.key < b.key;
    }
    let s = lines[a.value / 2u];
    let t = lines[b.value / 2u];
    return turn(s.a, s.b, t.a, t.b) > 0;
}
