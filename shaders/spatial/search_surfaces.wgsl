// Takes each query down one level of the tree of separating surfaces. One invocation handles one
// query.
//
// It locates the query's x and y in the node's surface. If a floor is there, and the query is on or
// above it, the query moves up to that floor's region.
//
// After the last level, a query that lies in a cell has that cell's region. Ties are broken as if
// it were nudged up, by much less toward greater y, and by less again toward smaller x. Any other
// query has some region too, so the result must be tested.
//
// `src/spatial/` describes the algorithm and its terms.

#include "locate/method/separator/separators.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/space.wgsl"
#include "spatial/complex.wgsl"

// One surface's part of the separator tree that all the surfaces share.
struct Surface {
    // The range of its event points.
    event_points: vec2<u32>,
    // The block at which its search starts, and the levels from there down.
    block: u32,
    levels: u32,
    // The planar region under all its pieces.
    ground: u32,
    padding: u32,
}

// The bit of the region that this level decides.
var<uniform> bit: u32;
// The surfaces that have any floor.
var<storage> surfaces: array<Surface>;
// The query points. This step updates their regions.
var<storage, read_write> queries: array<Vertex>;

fn main(i: u32) {
    var query = queries[i];
    let split = ((query.region >> bit) | 1u) << bit;
    let number = tree_words[split];
    if split <= query.region || number == 0u {
        return;
    }
    let surface = surfaces[number - 1u];
    let passed = event_points_up_to(query.xy, surface.event_points.x, surface.event_points.y);
    let over = region_at(query.xy, passed, surface.block, surface.levels, surface.ground);
    if passed == surface.event_points.x || over == surface.ground
        || tree_pieces[over - 1u].above == NO_LABEL {
        return;
    }
    let facet = facets[tree_pieces[over - 1u].above];
    let corners = facet.corners;
    if orient_in_space(vertices[corners.x], vertices[corners.y], vertices[corners.z], query) >= 0 {
        query.region = facet.region;
        queries[i] = query;
    }
}
