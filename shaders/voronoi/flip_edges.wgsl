// Flips the chosen edges, and puts forward the four sides around each, and the edges that wait.

#include "voronoi/half_edge_mesh.wgsl"

var<storage> faulty: array<u32>;
var<storage, read_write> suspects: array<u32>;

fn main(i: u32) {
    let half = faulty[i];
    var sides = vec4(half, vec3(NO_HALF));
    if half < WAITING {
        let left = around(half);
        let right = around(half ^ 1u);
        let abc = origins_of(left);
        let d = halves[right.z].origin;
        sides = vec4(right.y, left.yz, right.z);
        join(vec3(half, left.z, right.y), vec3(d, abc.zx));
        join(vec3(right.xz, left.y), vec3(abc.z, d, abc.y));
    }
    for (var k = 0u; k < 4u; k++) {
        suspects[4u * i + k] = sides[k];
    }
}
