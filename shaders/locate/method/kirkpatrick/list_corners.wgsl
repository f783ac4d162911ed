// Keys each corner of each triangle by its vertex, so that a sort brings together the triangles around
// a vertex. An invocation takes one corner. Corner `3t + k` is corner `k` of triangle `t`.

#include "locate/method/kirkpatrick/facet.wgsl"
#include "shared/keyed.wgsl"

var<storage> facets: array<Facet>;
var<storage, read_write> corners: array<Keyed>;

fn main(i: u32) {
    corners[i] = Keyed(corner_of(facets[i / 3u], i), i);
}
