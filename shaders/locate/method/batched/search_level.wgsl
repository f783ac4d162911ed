// Finds each point of one level in its node's list.

#include "locate/method/batched/query_state.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/keyed.wgsl"

var<storage> members: array<Keyed>;
var<storage> lists: array<Keyed>;
var<storage> starts: array<u32>;
var<storage, read_write> prospects: array<Prospect>;

fn main(i: u32) {
    let member = members[i];
    var low = starts[member.key];
    var high = starts[member.key + 1u];
    if low == high {
        return;
    }
    var prospect = prospects[member.value];
    var bracket = Bracket(prospect.region, ~0u, prospect.label);
    while low < high {
        let middle = (low + high) / 2u;
        if is_over(prospect.point, lists[middle].value, &bracket) { low = middle + 1u; } else { high = middle; }
    }
    prospect.region = bracket.low;
    prospect.label = bracket.label;
    prospects[member.value] = prospect;
}
