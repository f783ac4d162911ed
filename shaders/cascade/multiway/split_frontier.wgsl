// Moves members that are sorted by node on to the next level, so that they are sorted by node again. LevelEdges
// do not cross, so it is enough to part each node's members by the way that they take.

#include "shared/keyed.wgsl"

var<uniform> split: Split;
var<storage> members: array<Keyed>;
var<storage> starts: array<u32>;
var<storage> before: array<u32>;
var<storage> successors: array<u32>;
var<storage, read_write> moved: array<Keyed>;

struct Split {
    len: u32,
    ways: u32,
    is_tree: u32,
    first_node: u32,
}

fn main(i: u32) {
    let member = members[i];
    let start = starts[member.key];
    let end = starts[member.key + 1u];
    var slot = 0u;
    for (var way = 0u; way < split.ways; way++) {
        slot += before[way * split.len + start] - before[way * split.len];
    }
    for (var way = 0u; way < split.ways; way++) {
        let row = way * split.len;
        slot -= before[row + start];
        if before[row + i + 1u] > before[row + i] {
            var node = (split.first_node + member.key) * split.ways + way;
            if split.is_tree == 0u {
                node = successors[node];
            }
            moved[slot + before[row + i]] = Keyed(node, member.value);
        }
        slot += before[row + end];
    }
}
