// Each query takes the way that its rank among its node's pivots gives.

#include "shared/exact/wide.wgsl"
#include "shared/keyed.wgsl"

var<uniform> choice: Choice;
var<storage> members: array<Keyed>;
var<storage> keys: array<vec2<u32>>;
var<storage> pivots: array<vec2<u32>>;
var<storage> pivot_starts: array<u32>;
var<storage, read_write> flags: array<u32>;
var<storage, read_write> ranks: array<u32>;

struct Choice {
    len: u32,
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
