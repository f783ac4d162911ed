// The vertices and triangles of a cell complex. A cell's *region* is its rank from bottom to top,
// counted from 1.
//
// `src/spatial/` describes the algorithm and its terms.

#include "shared/exact/space.wgsl"

// A triangle of one cell. A triangle that two cells share is stored once for each.
struct Facet {
    // Its vertices, counterclockwise as seen from inside the cell.
    corners: vec3<u32>,
    // The region of its cell.
    region: u32,
}

var<storage> vertices: array<Vertex>;
// The facets, cell by cell.
var<storage> facets: array<Facet>;
