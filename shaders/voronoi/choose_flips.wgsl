// Chooses illegal edges that can flip at the same time, because they share no triangle. One
// invocation handles one illegal edge.
//
// Each edge has a random priority, and is chosen if it beats every other illegal edge of its two
// triangles.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "shared/random.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

// For each edge, the last round in which it was found illegal.
var<storage> illegal_rounds: array<u32>;
// One half-edge of each illegal edge. This step sets `WAITING` on those that are not chosen, and
// clears it on the others.
var<storage, read_write> illegal_edges: array<u32>;

fn main(i: u32) {
    let half_edge = illegal_edges[i] & ~WAITING;
    let others = vec4(triangle_of(half_edge).yz, triangle_of(half_edge ^ 1u).yz) / 2u;
    var waits = false;
    for (var k = 0u; k < 4u; k++) {
        waits |= illegal_rounds[others[k]] == round_number
            && hashed(round_number, others[k]) < hashed(round_number, half_edge / 2u);
    }
    illegal_edges[i] = half_edge + u32(waits) * WAITING;
}
