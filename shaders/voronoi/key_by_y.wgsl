// Makes the keys that sort the sites by y. One invocation handles one site.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "orthogonal/mark.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"

// The distinct sites, sorted by x and then by y.
var<storage> by_x: array<Endpoint>;
// Output: each site's y, tagged with its rank in x.
var<storage, read_write> by_y: array<Mark>;

fn main(i: u32) {
    let y = ordinal(by_x[i].at.zw);
    by_y[i] = Mark(i, y.x, y.y);
}
