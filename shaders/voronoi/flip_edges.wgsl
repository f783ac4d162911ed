// Flips the edges that `choose_flips` has chosen. One invocation handles one illegal edge.
//
// An edge from a to b, with c on its left and d on its right, becomes the edge from d to c.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "voronoi/half_edge_mesh.wgsl"

// One half-edge of each illegal edge. Those marked `WAITING` are not flipped.
var<storage> illegal_edges: array<u32>;
// Output: four items for each invocation. They are the four sides around a flipped edge, or else
// the waiting edge itself and three of `NO_HALF_EDGE`.
var<storage, read_write> edges_to_test: array<u32>;

fn main(i: u32) {
    let half_edge = illegal_edges[i];
    var sides = vec4(half_edge, vec3(NO_HALF_EDGE));
    if half_edge < WAITING {
        let left = triangle_of(half_edge);
        let right = triangle_of(half_edge ^ 1u);
        let abc = origins_of(left);
        let d = half_edges[right.z].origin;
        sides = vec4(right.y, left.yz, right.z);
        make_triangle(vec3(half_edge, left.z, right.y), vec3(d, abc.zx));
        make_triangle(vec3(right.xz, left.y), vec3(abc.z, d, abc.y));
    }
    for (var k = 0u; k < 4u; k++) {
        edges_to_test[4u * i + k] = sides[k];
    }
}
