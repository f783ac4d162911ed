// Keys each corner by its vertex; and once they are sorted, lists each one's next corner as that
// vertex's neighbour. A corner of the frame is its own neighbour, so that it stays.

#include "locate/method/kirkpatrick/facet.wgsl"
#include "shared/keyed.wgsl"

var<uniform> is_sorted: u32;
var<uniform> vertex_count: u32;
var<storage> facets: array<Facet>;
var<storage, read_write> corners: array<Keyed>;
var<storage, read_write> neighbours: array<u32>;

fn main(i: u32) {
    if is_sorted == 0u {
        corners[i] = Keyed(corner_of(facets[i / 3u], i), i);
        return;
    }
    let corner = corners[i];
    let is_inner = corner.key >= 2u && corner.key < vertex_count - 2u;
    neighbours[i] = select(corner.key, corner_of(facets[corner.value / 3u], corner.value + 1u), is_inner);
}
