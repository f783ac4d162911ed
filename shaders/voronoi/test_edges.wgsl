// Finds the illegal edges: those that fail the in-circle test, and so must flip. One invocation
// handles one queued half-edge.
//
// Ties are broken as if each site were lifted onto a paraboloid. A far vertex is lifted infinitely
// high, so it decides any test that it is in. Among sites on one circle, the lowest-numbered is
// lifted a little less. So the triangulation is unique, and a walk to ever nearer sites ends at the
// lowest-numbered of the nearest.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "shared/exact/in_circle.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

// Each vertex's number in the input.
var<storage> numbers: array<u32>;
// Half-edges, which may be marked `WAITING`, and unused slots.
var<storage> edges_to_test: array<u32>;
// Output: for each edge, the last round in which it was found illegal.
var<storage, read_write> illegal_rounds: array<u32>;
// Output: 1 for each illegal item of `edges_to_test`. It must start zeroed.
var<storage, read_write> flags: array<u32>;

// Whether the edge from `a` to `b` is illegal, with `c` on its left and `d` on its right.
fn must_flip(a: u32, b: u32, c: u32, d: u32) -> bool {
    let highest = max(max(a, b), max(c, d));
    if highest >= site_count {
        let is_an_end = highest == max(a, b);
        let others = select(
            vec3(a, b, min(c, d)),
            select(vec3(a, d, c), vec3(b, c, d), highest == a),
            is_an_end,
        );
        return min(a, b) < site_count && orient_vertices(others) == i32(is_an_end);
    }
    let side = in_circle(vertices[a], vertices[b], vertices[c], vertices[d]);
    return select(side > 0, min(numbers[c], numbers[d]) < min(numbers[a], numbers[b]), side == 0);
}

fn main(i: u32) {
    let queued = edges_to_test[i];
    if queued == NO_HALF_EDGE {
        return;
    }
    let half_edge = queued & ~WAITING;
    let ours = half_edges[half_edge];
    let twin = half_edges[half_edge ^ 1u];
    // An edge may be queued by both its triangles, and also as a waiting edge. The even half-edge
    // is preferred, and a waiting edge is tested only if neither triangle is new.
    let is_fresh = vec2(ours.round, twin.round) == vec2(round_number);
    let is_repeat = select(any(is_fresh), is_fresh.y && half_edge % 2u == 1u, queued == half_edge);
    let left = half_edges[half_edges[ours.next].next].origin;
    let right = half_edges[half_edges[twin.next].next].origin;
    if !is_repeat && must_flip(ours.origin, twin.origin, left, right) {
        illegal_rounds[half_edge / 2u] = round_number;
        flags[i] = 1u;
    }
}
