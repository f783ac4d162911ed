// Chooses the site at which each nearest-site query starts: one that is close to it along the
// Hilbert curve. One invocation handles one query, by three binary searches.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "orthogonal/mark.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/curve.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

// The number of distinct sites, which is at least one.
var<uniform> site_count: u32;
// The sites sorted by x and then by y.
var<storage> by_x: array<Endpoint>;
// The sites sorted by y.
var<storage> by_y: array<Mark>;
// The sites' indexes on the curve, sorted, as keys.
var<storage> by_curve: array<Keyed>;
// The query points.
var<storage> points: array<Xy>;
// Output: each query's state, as `nearest_walk` reads it.
var<storage, read_write> walks: array<WideKeyed>;

fn main(i: u32) {
    let point = points[i];
    var ranks = vec2(0u);
    var low = 0u;
    // The three searches find the rank in x, the rank in y, and then the index on the curve.
    for (var search = 0u; search < 3u; search++) {
        ranks = vec2(ranks.y, low);
        let index = index_on_curve(ranks);
        low = 0u;
        var high = site_count - 1u;
        while low < high {
            let middle = (low + high) / 2u;
            var is_before: bool;
            switch search {
                case 0u { is_before = less128(sweep_key(by_x[middle].at), sweep_key(point)); }
                case 1u { is_before = less64(ordinal_of(by_y[middle]), ordinal(point.zw)); }
                default { is_before = by_curve[middle].key < index; }
            }
            if is_before { low = middle + 1u; } else { high = middle; }
        }
    }
    walks[i] = WideKeyed(low, 0u, i);
}
