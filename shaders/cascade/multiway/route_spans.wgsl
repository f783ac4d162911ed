// Routes intervals one level down a segment tree. One invocation takes one interval at one node. If
// the interval covers the node, it is flagged to stay there. Otherwise it is flagged to go to each
// child that it overlaps.

#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

// Each node of this level has two to this power leaves.
var<uniform> height: u32;
// The number of members.
var<uniform> len: u32;
// If 1, intervals go only to the children whose ranges in `wanted` are not empty.
var<uniform> is_pruned: u32;
// The key is a node's number within the level, and the value is an index into `spans`.
var<storage> members: array<Keyed>;
// The intervals, as ranges of leaves.
var<storage> spans: array<Span>;
// Where each child's members start in another frontier.
var<storage> wanted: array<u32>;
// A flag for each member that goes left, followed by one for each that goes right.
var<storage, read_write> flags: array<u32>;
// A flag for each member that covers its node.
var<storage, read_write> stays: array<u32>;

fn main(i: u32) {
    let member = members[i];
    let span = spans[member.value];
    if span.start <= (member.key << height) && ((member.key + 1u) << height) <= span.end {
        stays[i] = 1u;
        return;
    }
    let middle = (2u * member.key + 1u) << (height - 1u);
    for (var way = 0u; way < 2u; way++) {
        let child = 2u * member.key + way;
        if select((span.start < middle), (span.end > middle), way == 1u)
            && (is_pruned == 0u || wanted[child] < wanted[child + 1u])
        {
            flags[way * len + i] = 1u;
        }
    }
}
