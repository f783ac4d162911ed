// Chooses each query's successor on one level of an m-way search. One invocation takes one query,
// counts the pivots of its node that are not above its key, and flags the way with that index.

#include "shared/exact/wide.wgsl"
#include "shared/keyed.wgsl"

var<uniform> choice: Choice;
// The key is a node's number within the level, and the value is a query's number.
var<storage> members: array<Keyed>;
// Each query's key, as a 64-bit ordinal.
var<storage> keys: array<vec2<u32>>;
// The pivots of all the nodes.
var<storage> pivots: array<vec2<u32>>;
// Where each node's pivots start.
var<storage> pivot_starts: array<u32>;
// One row for each way, with a flag for each member. It starts as zeros.
var<storage, read_write> flags: array<u32>;
// One row for each query, with the way that it took on each level.
var<storage, read_write> ranks: array<u32>;

// The level that is being searched.
struct Choice {
    // The number of queries.
    len: u32,
    // The number of nodes in the earlier levels.
    first_node: u32,
    level: u32,
    level_count: u32,
}

fn main(i: u32) {
    let member = members[i];
    let node = choice.first_node + member.key;
    var way = 0u;
    for (var pivot = pivot_starts[node]; pivot < pivot_starts[node + 1u]; pivot++) {
        way += u32(!less64(keys[member.value], pivots[pivot]));
    }
    flags[way * choice.len + i] = 1u;
    ranks[member.value * choice.level_count + choice.level] = way;
}
