// Starts a batched search by finding each point's leaf, or ends it by giving the answers.

#include "locate/method/batched/query_state.wgsl"
#include "locate/queries.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/span.wgsl"

var<uniform> is_done: u32;
var<storage, read_write> query_states: array<QueryState>;
var<storage, read_write> spans: array<Span>;

fn main(i: u32) {
    if is_done != 0u {
        answer(i, query_states[i].label, true);
        return;
    }
    let place = event_point_at(point_at(i));
    let is_settled = place.y != NO_LABEL;
    query_states[i] = QueryState(point_at(i), select(0u, place.y, is_settled), select(0u, ~0u, is_settled), vec2(0u));
    spans[i] = Span(place.x, place.x + 1u);
}
