// The triangles of a cell complex.

struct Facet {
    corners: vec3<u32>,
    region: u32,
}

var<storage> vertices: array<Vertex>;
var<storage> facets: array<Facet>;
