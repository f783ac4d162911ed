// Starts a batched search. An invocation takes one point, and finds its leaf of the segment tree: the
// last event point that is not after it. That alone settles a point that is a vertex, or not finite.

#include "locate/method/batched/query_state.wgsl"
#include "locate/queries.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/span.wgsl"

var<storage, read_write> query_states: array<QueryState>;
// For each point, the span of just its leaf.
var<storage, read_write> spans: array<Span>;

fn main(i: u32) {
    let place = event_point_at(point_at(i));
    let is_settled = place.y != NO_LABEL;
    query_states[i] = QueryState(point_at(i), select(0u, place.y, is_settled), select(0u, ~0u, is_settled), vec2(0u));
    spans[i] = Span(place.x, place.x + 1u);
}
