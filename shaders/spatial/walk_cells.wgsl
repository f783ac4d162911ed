// Walks points from cell to cell, each time through the first facet that the point is beyond. One
// invocation advances one point's walk by at most `TESTS_PER_STEP` facets.
//
// `src/spatial/` describes the algorithm and its terms.

#include "shared/exact/space.wgsl"
#include "spatial/complex.wgsl"
#include "spatial/walk_state.wgsl"

// One test takes at most 700 loop iterations, and Mesa's software drivers silently end an
// invocation's loops after 32,000.
const TESTS_PER_STEP = 32u;

// The index of each cell's first facet, and then the total.
var<storage> facet_starts: array<u32>;
// For each facet, the cell on its other side, or `NO_CELL`.
var<storage> neighbours: array<u32>;
// The query points.
var<storage> points: array<Vertex>;
// Each point's walk, which this step advances.
var<storage, read_write> walk_states: array<WalkState>;

fn main(i: u32) {
    var walk_state = walk_states[i];
    let point = points[i];
    for (var tests = 0u; tests < TESTS_PER_STEP && walk_state.passed < LOST; tests++) {
        let facet = facet_starts[walk_state.cell] + walk_state.passed;
        let corners = facets[facet].corners;
        let side =
            orient_in_space(vertices[corners.x], vertices[corners.y], vertices[corners.z], point);
        if side > 0 {
            walk_state.passed = select(
                walk_state.passed + 1u,
                ARRIVED,
                facet + 1u == facet_starts[walk_state.cell + 1u],
            );
        } else if side < 0 && neighbours[facet] != NO_CELL {
            walk_state = WalkState(neighbours[facet], 0u);
        } else {
            walk_state.passed = LOST;
        }
    }
    walk_states[i] = walk_state;
}
