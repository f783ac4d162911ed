// Lists each triangle of sites once, from the half-edge that leaves its first vertex on the curve.

#include "voronoi/half_edge_mesh.wgsl"

var<uniform> counting: u32;
var<storage> numbers: array<u32>;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> corners: array<u32>;

fn main(half: u32) {
    let abc = origins_of(around(half));
    if counting == 1u {
        slots[half] = u32(abc.x < min(abc.y, abc.z) && max(abc.y, abc.z) < site_count);
    } else if slots[half] < slots[half + 1u] {
        for (var k = 0u; k < 3u; k++) {
            corners[3u * slots[half] + k] = numbers[abc[k]];
        }
    }
}
