// Makes the adjacency lists of the triangulation, from its corners sorted by vertex. An invocation takes
// one corner, whose triangle's next corner is a neighbour of the vertex. A corner of the frame is made
// its own neighbour, so that no independent set has it, and it is never removed.

#include "locate/method/kirkpatrick/facet.wgsl"
#include "shared/keyed.wgsl"

// The frame's corners are the first two vertices and the last two.
var<uniform> vertex_count: u32;
var<storage> facets: array<Facet>;
var<storage> corners: array<Keyed>;
var<storage, read_write> neighbours: array<u32>;

fn main(i: u32) {
    let corner = corners[i];
    let is_inner = corner.key >= 2u && corner.key < vertex_count - 2u;
    neighbours[i] = select(corner.key, corner_of(facets[corner.value / 3u], corner.value + 1u), is_inner);
}
