// A triangulation stored as half-edges. Half-edges `2e` and `2e + 1` are the two sides of edge `e`.
// Inserting vertex `v` makes the three edges from `3v` on, so nothing needs to be allocated. A flip
// reuses its edge's number, so it writes only within its own two triangles.
//
// Three *far vertices* follow the sites. They are infinitely far to the right, above and to the
// left. Each direction is tilted by an infinitesimal, the first and the last downward. So their
// triangle contains every site, and no two sites are in line with one of them.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

struct MeshHalfEdge {
    // The vertex at which it starts.
    origin: u32,
    // The next half-edge counterclockwise around its triangle.
    next: u32,
    // The round in which its triangle was made, and its outer sides were queued for testing.
    round: u32,
}

// Marks an illegal edge that is queued again only because it could not flip in this round.
const WAITING = 0x80000000u;
// Fills an unused slot in a list of half-edges.
const NO_HALF_EDGE = 0xffffffffu;

// The number of distinct sites. The far vertices have the next three numbers.
var<uniform> site_count: u32;
// Counts the steps that have changed the mesh.
var<uniform> round_number: u32;
// The sites' points, in order along the Hilbert curve.
var<storage> vertices: array<Xy>;
var<storage, read_write> half_edges: array<MeshHalfEdge>;

// The three half-edges of a triangle, starting with the given one.
fn triangle_of(half_edge: u32) -> vec3<u32> {
    let next = half_edges[half_edge].next;
    return vec3(half_edge, next, half_edges[next].next);
}

fn origins_of(three: vec3<u32>) -> vec3<u32> {
    return vec3(half_edges[three.x].origin, half_edges[three.y].origin, half_edges[three.z].origin);
}

// The sign of `b - a`.
fn sign_of_step(a: F64, b: F64) -> i32 {
    return i32(less64(ordinal(a), ordinal(b))) - i32(less64(ordinal(b), ordinal(a)));
}

// 1 if three vertices turn left, -1 if they turn right, and 0 if they are in line. At least one
// must be a site.
fn orient_vertices(given: vec3<u32>) -> i32 {
    if all(given < vec3(site_count)) {
        return orient(vertices[given.x], vertices[given.y], vertices[given.z]);
    }
    var corners = given;
    // Rotate the corners until a site is first and a far vertex is last.
    for (var k = 0u; k < 2u && (corners.x >= site_count || corners.z < site_count); k++) {
        corners = corners.yzx;
    }
    if corners.y >= site_count {
        return select(-1, 1, (corners.z + 3u - corners.y) % 3u == 1u);
    }
    let run = sign_of_step(vertices[corners.x].xy, vertices[corners.y].xy);
    let rise = sign_of_step(vertices[corners.x].zw, vertices[corners.y].zw);
    return sign(vec3(-2 * rise - run, 2 * run + rise, 2 * rise - run)[corners.z - site_count]);
}

// Links three half-edges into a triangle, with the given origins.
fn make_triangle(three: vec3<u32>, origins: vec3<u32>) {
    half_edges[three.x] = MeshHalfEdge(origins.x, three.y, round_number);
    half_edges[three.y] = MeshHalfEdge(origins.y, three.z, round_number);
    half_edges[three.z] = MeshHalfEdge(origins.z, three.x, round_number);
}
