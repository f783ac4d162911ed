// Lists the triangles that have no far vertex. One invocation handles one half-edge, and a triangle
// is listed by the half-edge that starts at its lowest vertex.
//
// It runs twice: to flag those half-edges, and after a prefix sum, to write the triangles.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "voronoi/half_edge_mesh.wgsl"

// 1 in the first run.
var<uniform> counting: u32;
// Each vertex's number in the input.
var<storage> numbers: array<u32>;
// The first run writes the flags here, and the second reads their prefix sums.
var<storage, read_write> slots: array<u32>;
// Output: three site numbers for each triangle.
var<storage, read_write> corners: array<u32>;

fn main(half_edge: u32) {
    let abc = origins_of(triangle_of(half_edge));
    if counting == 1u {
        slots[half_edge] = u32(abc.x < min(abc.y, abc.z) && max(abc.y, abc.z) < site_count);
    } else if slots[half_edge] < slots[half_edge + 1u] {
        for (var k = 0u; k < 3u; k++) {
            corners[3u * slots[half_edge] + k] = numbers[abc[k]];
        }
    }
}
