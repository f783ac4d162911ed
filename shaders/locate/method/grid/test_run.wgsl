// The tests of a point against the edges of a run: a quick filter in f32 for all seven at once, and
// exact tests for an edge that the filter leaves in doubt. Their twins are in `run.rs`, and the
// filter's forms for rayon in `src/locate/method/grid/filter`.

#include "locate/method/grid/run.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"

// `run.rs` derives these.
const FILTER_MARGIN = 3.0;
const FILTER_ERROR = 1.0 / 524288.0;

// For four edges, given as the offsets of their ends from the point: a bit for each that crosses the
// ray, and one for each that is so near the point that the first may be wrong.
fn filter_edges(ax: vec4<f32>, ay: vec4<f32>, bx: vec4<f32>, by: vec4<f32>) -> vec2<u32> {
    let product = ax * by;
    let side = product - ay * bx;
    let bound = FILTER_MARGIN * (abs(ax) + abs(ay) + abs(bx) + abs(by)) + FILTER_ERROR * abs(product);
    let straddles = (ay > vec4(0.0)) != (by > vec4(0.0));
    let crosses = straddles & ((side < vec4(0.0)) == (by > vec4(0.0)));
    return vec2(bits_of(crosses), bits_of(max(abs(side), ax * bx + ay * by) <= bound));
}

// The same for all the edges of a run.
fn filter_run(run: SnappedRun, point: vec2<i32>) -> vec2<u32> {
    let x0 = vec4<f32>(run.x0 - point.x);
    let x1 = vec4<f32>(run.x1 - point.x);
    let y0 = vec4<f32>(run.y0 - point.y);
    let y1 = vec4<f32>(run.y1 - point.y);
    let low = filter_edges(x0, y0, vec4(x0.yzw, x1.x), vec4(y0.yzw, y1.x));
    return low | ((filter_edges(x1, y1, x1.yzww, y1.yzww) % 8u) << vec2(4u));
}

// Whether an edge crosses the ray, and whether it is within MARGIN of the point.
fn test_edge(given: SnappedEdge, point: vec2<i32>) -> vec2<bool> {
    let edge = upward(given);
    let side = snapped_side(edge, point, 0u);
    let size = abs(edge.b - edge.a);
    let is_in_box = all(min(edge.a, edge.b) - MARGIN <= point) & all(point <= max(edge.a, edge.b) + MARGIN);
    let crosses = (edge.a.y <= point.y) & (point.y < edge.b.y) & (side < 0);
    return vec2(crosses, is_in_box & (abs(side) <= MARGIN * (size.x + size.y)));
}

// What to count for an edge that is near a point, and whether the point is on the edge.
//
// The true edge from a to b takes the place of the snapped one. To keep the ring closed, each of its
// ends is joined to the snapped end by a short link, which counts too.
fn crosses_exactly(edge: SnappedEdge, snapped: vec2<i32>, a: Xy, b: Xy, point: Xy) -> vec2<bool> {
    let side = orient(a, b, point);
    let key = sweep_key(point);
    let a_key = sweep_key(a);
    let b_key = sweep_key(b);
    let is_beyond = (less128(key, a_key) & less128(key, b_key)) | (less128(a_key, key) & less128(b_key, key));
    let a_is_low = !less64(key.xy, a_key.xy);
    let b_is_low = !less64(key.xy, b_key.xy);
    let crosses = (a_is_low != b_is_low) & ((side < 0) == a_is_low);
    let a_link = (edge.a.x < snapped.x) & ((edge.a.y <= snapped.y) != a_is_low);
    let b_link = (edge.b.x < snapped.x) & ((edge.b.y <= snapped.y) != b_is_low);
    return vec2(crosses != (a_link != b_link), (side == 0) & !is_beyond);
}
