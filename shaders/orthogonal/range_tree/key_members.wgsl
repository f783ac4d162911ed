// Makes the entries of the root list, which the host then sorts by group and along the sorted axis.
// One invocation takes one member of a group.

#include "orthogonal/range_tree/sorted_axis.wgsl"
#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

// The key is a group, and the value is an item.
var<storage> members: array<Keyed>;
// The high word is the group, the low word is the leaf that the item is sorted by, and the value is
// the item.
var<storage, read_write> root_list: array<WideKeyed>;

fn main(i: u32) {
    let member = members[i];
    let span = spans[member.value];
    root_list[i] = WideKeyed(
        select(span.start, span.end - 1u, is_by_end(member)),
        member.key,
        member.value,
    );
}
