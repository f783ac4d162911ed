// Keys the head of each half-edge between sites by its origin. Any other is keyed past the last site.

#include "shared/keyed.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

var<storage, read_write> arcs: array<Keyed>;

fn main(half: u32) {
    let origin = halves[half].origin;
    let head = halves[half ^ 1u].origin;
    arcs[half] = Keyed(select(site_count, origin, max(origin, head) < site_count), head);
}
