// Starts each query at a site near it on the curve.

#include "orthogonal/mark.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"
#include "voronoi/curve.wgsl"

var<uniform> site_count: u32;
var<storage> by_x: array<Endpoint>;
var<storage> by_y: array<Mark>;
var<storage> by_place: array<Keyed>;
var<storage> points: array<Xy>;
var<storage, read_write> walks: array<WideKeyed>;

fn main(i: u32) {
    let point = points[i];
    var ranks = vec2(0u);
    var low = 0u;
    for (var search = 0u; search < 3u; search++) {
        ranks = vec2(ranks.y, low);
        let place = place_on_curve(ranks);
        low = 0u;
        var high = site_count - 1u;
        while low < high {
            let middle = (low + high) / 2u;
            var is_before: bool;
            switch search {
                case 0u { is_before = less128(sweep_key(by_x[middle].at), sweep_key(point)); }
                case 1u { is_before = less64(ordinal_of(by_y[middle]), ordinal(point.zw)); }
                default { is_before = by_place[middle].key < place; }
            }
            if is_before { low = middle + 1u; } else { high = middle; }
        }
    }
    walks[i] = WideKeyed(low, 0u, i);
}
