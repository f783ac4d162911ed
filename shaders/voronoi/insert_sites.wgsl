// Splits each claimed triangle in three, at the first site that claims it. One invocation handles
// one claim.
//
// A site on a side of its triangle makes one triangle with no area, which the first flip of that
// side removes.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "shared/keyed.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

// The output of `seek_triangles`, sorted by triangle.
var<storage> claims: array<Keyed>;
// Output: 1 for a site that was not inserted. It must start zeroed.
var<storage, read_write> still_waits: array<u32>;
// Output: the three sides of the triangle that was split, or else three of `NO_HALF_EDGE`.
var<storage, read_write> edges_to_test: array<u32>;

fn main(i: u32) {
    let claim = claims[i];
    var sides = vec3(NO_HALF_EDGE);
    if claim.key == 6u * (site_count + 1u) || (i > 0u && claims[i - 1u].key == claim.key) {
        still_waits[i] = 1u;
    } else {
        sides = triangle_of(claim.key);
        let corners = origins_of(sides);
        for (var k = 0u; k < 3u; k++) {
            let next = (k + 1u) % 3u;
            let spokes = 6u * claim.value + vec2(2u * next + 1u, 2u * k);
            make_triangle(vec3(sides[k], spokes), vec3(corners[k], corners[next], claim.value));
        }
    }
    for (var k = 0u; k < 3u; k++) {
        edges_to_test[3u * i + k] = sides[k];
    }
}
