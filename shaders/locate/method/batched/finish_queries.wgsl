// Ends a batched search. An invocation takes one point, and answers it from the label that it has reached.

#include "locate/method/batched/query_state.wgsl"
#include "locate/method/label_queries.wgsl"

var<storage> query_states: array<QueryState>;

fn main(i: u32) {
    answer(i, query_states[i].label, true);
}
