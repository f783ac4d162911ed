// Walks points from cell to cell, each time through the first facet that they are beyond.

#include "shared/exact/space.wgsl"
#include "spatial/complex.wgsl"
#include "spatial/walk_state.wgsl"

const TESTS_PER_STEP = 32u;

var<storage> facet_starts: array<u32>;
var<storage> beyond: array<u32>;
var<storage> points: array<Vertex>;
var<storage, read_write> walk_states: array<WalkState>;

fn main(i: u32) {
    var walk_state = walk_states[i];
    let point = points[i];
    for (var tests = 0u; tests < TESTS_PER_STEP && walk_state.passed < LOST; tests++) {
        let facet = facet_starts[walk_state.cell] + walk_state.passed;
        let corners = facets[facet].corners;
        let side = orient_in_space(vertices[corners.x], vertices[corners.y], vertices[corners.z], point);
        if side > 0 {
            walk_state.passed = select(walk_state.passed + 1u, ARRIVED, facet + 1u == facet_starts[walk_state.cell + 1u]);
        } else if side < 0 && beyond[facet] != NO_CELL {
            walk_state = WalkState(beyond[facet], 0u);
        } else {
            walk_state.passed = LOST;
        }
    }
    walk_states[i] = walk_state;
}
