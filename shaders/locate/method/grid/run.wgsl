// A run: up to seven consecutive edges of one ring, whose eight vertices are snapped to the lattice.
// A shorter run repeats its last vertex.
//
// All counting of crossings is along the ray that goes left from a point. An edge crosses it if just
// one of its ends is not above the point, and the point is strictly right of the edge.

#include "shared/exact/wide.wgsl"

// The items of `vec4<u32>` that a snapped run takes: two for x, and then two for y.
const RUN_QUADS = 4u;

// A point that is farther than this from a snapped edge is on the same side of the true edge.
const MARGIN = 2;

const MAX_SIDE = 1 << 30u;

// Where a run's true vertices are. All but the last are consecutive.
struct Run {
    first_vertex: u32,
    last_vertex: u32,
    edge_count: u32,
}

fn vertex_of(run: Run, k: u32) -> u32 {
    return select(run.last_vertex, run.first_vertex + k, k < run.edge_count);
}

// Vertices 0 to 3 are in `x0` and `y0`, and the others in `x1` and `y1`.
struct SnappedRun {
    x0: vec4<i32>,
    x1: vec4<i32>,
    y0: vec4<i32>,
    y1: vec4<i32>,
}

// Selections are much quicker than an index that is not constant on software adapters.
fn snapped_vertex(run: SnappedRun, k: u32) -> vec2<i32> {
    let x = select(run.x0, run.x1, (k & 4u) != 0u);
    let y = select(run.y0, run.y1, (k & 4u) != 0u);
    let pair = select(vec4(x.xy, y.xy), vec4(x.zw, y.zw), (k & 2u) != 0u);
    return select(pair.xz, pair.yw, (k & 1u) != 0u);
}

// The four flags as the low bits of a word.
fn bits_of(flags: vec4<bool>) -> u32 {
    let bits = select(vec4(0u), vec4(1u, 2u, 4u, 8u), flags);
    return bits.x | bits.y | bits.z | bits.w;
}

// A bit for the last vertex and one for the first, set for an end that is not above y.
fn ends_not_above(run: SnappedRun, y: i32) -> u32 {
    return u32(run.y1.w <= y) | (u32(run.y0.x <= y) << 1u);
}

// The same bits, set for an end that is strictly left of x.
fn ends_left_of(run: SnappedRun, x: i32) -> u32 {
    return u32(run.x1.w < x) | (u32(run.x0.x < x) << 1u);
}

struct SnappedEdge {
    a: vec2<i32>,
    b: vec2<i32>,
}

fn snapped_edge(run: SnappedRun, k: u32) -> SnappedEdge {
    return SnappedEdge(snapped_vertex(run, k), snapped_vertex(run, k + 1u));
}

// The same edge, directed so that it does not go down.
fn upward(edge: SnappedEdge) -> SnappedEdge {
    let rises = edge.a.y <= edge.b.y;
    return SnappedEdge(select(edge.b, edge.a, rises), select(edge.a, edge.b, rises));
}

// The product in two's complement.
fn multiply_signed(a: i32, b: i32) -> U64 {
    let product = multiply32(u32(a), u32(b));
    return U64(product.x, product.y - u32(select(0, b, a < 0)) - u32(select(0, a, b < 0)));
}

// (b - a) × (point - a), divided by 2^bits, rounded down and clamped. It is negative just if the
// point is strictly right of the edge.
fn snapped_side(edge: SnappedEdge, point: vec2<i32>, bits: u32) -> i32 {
    let along = edge.b - edge.a;
    let offset = point - edge.a;
    let side = subtract64(multiply_signed(along.x, offset.y), multiply_signed(along.y, offset.x));
    let high = i32(side.y) >> bits;
    let low = i32((side.x >> bits) | ((side.y << 1u) << (31u - bits)));
    let fits = high == (low >> 31u);
    return select(select(MAX_SIDE, -MAX_SIDE, high < 0), clamp(low, -MAX_SIDE, MAX_SIDE), fits);
}
