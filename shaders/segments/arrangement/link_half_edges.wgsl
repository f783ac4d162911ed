// Links each half-edge to the next one around the face on its left, which is the one clockwise from
// its twin. One invocation handles one dart, and writes the link of that dart's twin.
//
// Each link also proposes a label for its cycle, and the least will be chosen. If the cycle passes
// around the left of a vertex there, as a component's outer boundary must somewhere, the label is
// one more than that vertex. Otherwise it is the next half-edge's label, which comes after those of
// all the event points.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "primitives/list_link.wgsl"
#include "shared/keyed.wgsl"

var<uniform> event_point_count: u32;
// The half-edges, counterclockwise around each vertex. A key is twice the vertex, plus one if the
// half-edge runs leftward.
var<storage> darts: array<Keyed>;
// The index of the first dart with each key.
var<storage> starts: array<u32>;
// Output: each half-edge's successor, with the label as its distance.
var<storage, read_write> links: array<Jump>;

fn main(i: u32) {
    let dart = darts[i];
    let vertex = dart.key / 2u;
    // Clockwise from a vertex's first dart comes its last. If that one runs rightward, they all do,
    // and the cycle passes around the left of the vertex.
    let wraps = i == starts[2u * vertex];
    let next = darts[select(i, starts[2u * vertex + 2u], wraps) - 1u];
    let label = select(event_point_count + next.value, vertex, wraps && next.key % 2u == 0u);
    links[dart.value ^ 1u] = Jump(next.value, 1u + label);
}
