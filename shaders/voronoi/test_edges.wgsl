// Flags the edges that must flip. One that was put forward more than once is tested once.

#include "shared/exact/in_circle.wgsl"
#include "voronoi/half_edge_mesh.wgsl"

var<storage> numbers: array<u32>;
var<storage> suspects: array<u32>;
var<storage, read_write> faults: array<u32>;
var<storage, read_write> flags: array<u32>;

// For an edge from a to b, with c on its left and d on its right.
fn must_flip(a: u32, b: u32, c: u32, d: u32) -> bool {
    let highest = max(max(a, b), max(c, d));
    if highest >= site_count {
        let is_an_end = highest == max(a, b);
        let others = select(vec3(a, b, min(c, d)), select(vec3(a, d, c), vec3(b, c, d), highest == a), is_an_end);
        return min(a, b) < site_count && orient_vertices(others) == i32(is_an_end);
    }
    let side = in_circle(vertices[a], vertices[b], vertices[c], vertices[d]);
    return select(side > 0, min(numbers[c], numbers[d]) < min(numbers[a], numbers[b]), side == 0);
}

fn main(i: u32) {
    let suspect = suspects[i];
    if suspect == NO_HALF {
        return;
    }
    let half = suspect & ~WAITING;
    let ours = halves[half];
    let twin = halves[half ^ 1u];
    let is_fresh = vec2(ours.round, twin.round) == vec2(round_number);
    let is_repeat = select(any(is_fresh), is_fresh.y && half % 2u == 1u, suspect == half);
    if !is_repeat && must_flip(ours.origin, twin.origin, halves[halves[ours.next].next].origin, halves[halves[twin.next].next].origin) {
        faults[half / 2u] = round_number;
        flags[i] = 1u;
    }
}
