// Turns the half-edges into arcs of the Delaunay graph, so that sorting by key lists each site's
// neighbours. One invocation handles one half-edge.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "shared/keyed.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

// Output: the origin as the key, and the other end as the value. If either is a far vertex, the key
// is `site_count`, so that the arc sorts last.
var<storage, read_write> arcs: array<Keyed>;

fn main(half_edge: u32) {
    let origin = half_edges[half_edge].origin;
    let head = half_edges[half_edge ^ 1u].origin;
    arcs[half_edge] = Keyed(select(site_count, origin, max(origin, head) < site_count), head);
}
