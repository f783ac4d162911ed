// Makes each sorted entry a member of its new group.

#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

var<storage> entries: array<WideKeyed>;
var<storage> slots: array<u32>;
var<storage, read_write> members: array<Keyed>;

fn main(i: u32) {
    members[i] = Keyed(slots[i + 1u] - 1u, entries[i].value);
}
