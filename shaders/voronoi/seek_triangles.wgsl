// Walks each waiting site to the triangle that contains it, and claims that triangle. One
// invocation handles one site.
//
// A site on an edge claims the triangle of that edge's even half-edge, so that two sites are never
// inserted on one edge at once.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "shared/keyed.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

// The most triangles that one dispatch visits, since a shader's loops must be bounded.
const MAX_STEPS = 96u;

// If this is not 0, the sites are new, and invocation `i` takes site `(2i + 1) * stride`. If it is
// 0, the sites in `claims` resume their walks.
var<uniform> stride: u32;
// For each site, the half-edge that its walk has reached.
var<storage, read_write> walk_edges: array<u32>;
// The site as the value, and its triangle's lowest half-edge as the key. An unfinished walk has the
// total number of half-edges as its key.
var<storage, read_write> claims: array<Keyed>;

// A side of the triangle that the site lies beyond, or `NO_HALF_EDGE` if the site is in it.
fn exit_of(half_edge: u32, site: u32) -> u32 {
    var three = triangle_of(half_edge);
    var corners = origins_of(three);
    for (var k = 0u; k < 3u; k++) {
        three = three.yzx;
        corners = corners.yzx;
        if orient_vertices(vec3(corners.xy, site)) < i32(three.x % 2u) {
            return three.x;
        }
    }
    return NO_HALF_EDGE;
}

fn main(i: u32) {
    // A new site starts at an edge that was made for the inserted site before it on the curve.
    var site = (2u * i + 1u) * stride;
    var half_edge = 12u * i * stride;
    if stride == 0u {
        site = claims[i].value;
        half_edge = walk_edges[site];
    }
    var key = 6u * (site_count + 1u);
    for (var steps = 0u; steps < MAX_STEPS; steps++) {
        let exit = exit_of(half_edge, site);
        if exit == NO_HALF_EDGE {
            let three = triangle_of(half_edge);
            key = min(min(three.x, three.y), three.z);
            break;
        }
        half_edge = exit ^ 1u;
    }
    walk_edges[site] = half_edge;
    claims[i] = Keyed(key, site);
}
