// Walks each waiting site toward its triangle, for a bounded number of steps, and claims it.

#include "shared/keyed.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

const MAX_STEPS = 96u;

var<uniform> stride: u32;
var<storage, read_write> places: array<u32>;
var<storage, read_write> claims: array<Keyed>;

// The half-edge of a triangle that a site is beyond, or NO_HALF.
fn exit_of(half: u32, site: u32) -> u32 {
    var three = around(half);
    var corners = origins_of(three);
    for (var k = 0u; k < 3u; k++) {
        three = three.yzx;
        corners = corners.yzx;
        if orient_vertices(vec3(corners.xy, site)) < i32(three.x % 2u) {
            return three.x;
        }
    }
    return NO_HALF;
}

fn main(i: u32) {
    // A new site starts at an edge of the one before it on the curve.
    var site = (2u * i + 1u) * stride;
    var half = 12u * i * stride;
    if stride == 0u {
        site = claims[i].value;
        half = places[site];
    }
    var key = 6u * (site_count + 1u);
    for (var steps = 0u; steps < MAX_STEPS; steps++) {
        let exit = exit_of(half, site);
        if exit == NO_HALF {
            let three = around(half);
            key = min(min(three.x, three.y), three.z);
            break;
        }
        half = exit ^ 1u;
    }
    places[site] = half;
    claims[i] = Keyed(key, site);
}
