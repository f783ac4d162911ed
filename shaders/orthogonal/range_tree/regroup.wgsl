// Numbers the new groups after items have been split on an axis. One invocation takes one entry,
// and makes its item a member of its group.

#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

// The output of `assign_to_nodes`, sorted so that each new group is one run.
var<storage> entries: array<WideKeyed>;
// For each entry, and then for the end, how many groups begin before it.
var<storage> slots: array<u32>;
// The key is the new group, and the value is the item.
var<storage, read_write> members: array<Keyed>;

fn main(i: u32) {
    members[i] = Keyed(slots[i + 1u] - 1u, entries[i].value);
}
