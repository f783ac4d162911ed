// Makes the keys that sort the sites along the Hilbert curve. One invocation handles one site.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "orthogonal/mark.wgsl"
#include "shared/curve.wgsl"
#include "shared/keyed.wgsl"

// The sites sorted by y, each tagged with its rank in x.
var<storage> by_y: array<Mark>;
// Output: the site's index on the curve as the key, and its rank in x as the value.
var<storage, read_write> by_curve: array<Keyed>;

fn main(i: u32) {
    let x_rank = by_y[i].tag;
    by_curve[i] = Keyed(index_on_curve(vec2(x_rank, i)), x_rank);
}
