// Splits each claimed triangle at the first site that claims it, and puts its three sides forward.

#include "shared/keyed.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

var<storage> claims: array<Keyed>;
var<storage, read_write> still_waits: array<u32>;
var<storage, read_write> suspects: array<u32>;

fn main(i: u32) {
    let claim = claims[i];
    var sides = vec3(NO_HALF);
    if claim.key == 6u * (site_count + 1u) || (i > 0u && claims[i - 1u].key == claim.key) {
        still_waits[i] = 1u;
    } else {
        sides = around(claim.key);
        let corners = origins_of(sides);
        for (var k = 0u; k < 3u; k++) {
            let next = (k + 1u) % 3u;
            let spokes = 6u * claim.value + vec2(2u * next + 1u, 2u * k);
            join(vec3(sides[k], spokes), vec3(corners[k], corners[next], claim.value));
        }
    }
    for (var k = 0u; k < 3u; k++) {
        suspects[3u * i + k] = sides[k];
    }
}
