// Walks points from cell to cell, each time through the first facet that the point is beyond. One
// invocation advances one point's walk by at most `max_tests` facets.
//
// `src/spatial/` describes the algorithm and its terms.

#include "shared/exact/space.wgsl"
#include "spatial/complex.wgsl"
#include "spatial/walk_state.wgsl"

// The most facets that one invocation tests, which keeps its loops within the driver's limit.
var<uniform> max_tests: u32;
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
    for (var tests = 0u; tests < max_tests && walk_state.passed < LOST; tests++) {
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
