// Random mate among the edges that must flip: one goes ahead if it beats the others of its two triangles.

#include "shared/random.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

var<storage> faults: array<u32>;
var<storage, read_write> faulty: array<u32>;

fn main(i: u32) {
    let half = faulty[i] & ~WAITING;
    let rivals = vec4(around(half).yz, around(half ^ 1u).yz) / 2u;
    var waits = false;
    for (var k = 0u; k < 4u; k++) {
        waits |= faults[rivals[k]] == round_number && hashed(round_number, rivals[k]) < hashed(round_number, half / 2u);
    }
    faulty[i] = half + u32(waits) * WAITING;
}
