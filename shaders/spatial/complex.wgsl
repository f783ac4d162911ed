// The triangles of a cell complex.

#include "shared/exact/space.wgsl"

struct Facet {
    corners: vec3<u32>,
    region: u32,
}

var<storage> vertices: array<Vertex>;
var<storage> facets: array<Facet>;
