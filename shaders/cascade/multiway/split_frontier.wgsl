// Moves members that are sorted by node to the next level, so that they are sorted by node again.
// Edges do not cross, so it is enough to split each node's members stably by the way that they
// take. One invocation takes one member, and writes a copy of it for each of its ways.

#include "shared/keyed.wgsl"

var<uniform> split: Split;
// The key is a node's number within the level, and the value is the member's own number.
var<storage> members: array<Keyed>;
// Where each node's members start.
var<storage> starts: array<u32>;
// The exclusive prefix sums of the flags, which have one row for each way and one column for each
// member. A member may take several ways, or none.
var<storage> before: array<u32>;
// The successor for each node and way.
var<storage> successors: array<u32>;
// The members of the next level.
var<storage, read_write> moved: array<Keyed>;

// The shape of the level that the members leave.
struct Split {
    // The number of members.
    len: u32,
    // The number of successors of each node.
    ways: u32,
    // If 1, the graph is a complete tree, and `successors` is not read.
    is_tree: u32,
    // The number of nodes in the earlier levels.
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
