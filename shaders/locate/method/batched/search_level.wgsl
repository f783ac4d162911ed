// One level of a batched search. An invocation takes one point, and searches the list of the pieces
// that cover the point's node, by binary search. If it finds a piece under the point that is higher than
// any found so far, the point takes its label from that piece.

#include "locate/method/batched/query_state.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/keyed.wgsl"

var<storage> members: array<Keyed>;
var<storage> lists: array<Keyed>;
var<storage> starts: array<u32>;
var<storage, read_write> query_states: array<QueryState>;

fn main(i: u32) {
    let member = members[i];
    var low = starts[member.key];
    var high = starts[member.key + 1u];
    if low == high {
        return;
    }
    var query_state = query_states[member.value];
    var bracket = Bracket(query_state.region, ~0u, query_state.label);
    while low < high {
        let middle = (low + high) / 2u;
        if is_over(query_state.point, lists[middle].value, &bracket) { low = middle + 1u; } else { high = middle; }
    }
    query_state.region = bracket.low;
    query_state.label = bracket.label;
    query_states[member.value] = query_state;
}
