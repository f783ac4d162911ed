// Copies the sites into their order along the Hilbert curve. One invocation handles one site.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"

// The distinct sites sorted by x, with their numbers in the input as ids.
var<storage> by_x: array<Endpoint>;
// Indexes into `by_x` as values, in the order of the curve.
var<storage> by_curve: array<Keyed>;
// Output: each site's point.
var<storage, read_write> vertices: array<Xy>;
// Output: each site's number in the input.
var<storage, read_write> numbers: array<u32>;

fn main(i: u32) {
    let site = by_x[by_curve[i].value];
    vertices[i] = site.at;
    numbers[i] = site.id;
}
