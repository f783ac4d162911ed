// Walks points from cell to cell, each time through the first facet that they are beyond.

#include "shared/exact/space.wgsl"
#include "spatial/complex.wgsl"
#include "spatial/walk_state.wgsl"

const TESTS_PER_STEP = 32u;

var<storage> facet_starts: array<u32>;
var<storage> beyond: array<u32>;
var<storage> points: array<Vertex>;
var<storage, read_write> errands: array<Errand>;

fn main(i: u32) {
    var errand = errands[i];
    let point = points[i];
    for (var tests = 0u; tests < TESTS_PER_STEP && errand.passed < LOST; tests++) {
        let facet = facet_starts[errand.cell] + errand.passed;
        let corners = facets[facet].corners;
        let side = orient_in_space(vertices[corners.x], vertices[corners.y], vertices[corners.z], point);
        if side > 0 {
            errand.passed = select(errand.passed + 1u, ARRIVED, facet + 1u == facet_starts[errand.cell + 1u]);
        } else if side < 0 && beyond[facet] != NO_CELL {
            errand = Errand(beyond[facet], 0u);
        } else {
            errand.passed = LOST;
        }
    }
    errands[i] = errand;
}
