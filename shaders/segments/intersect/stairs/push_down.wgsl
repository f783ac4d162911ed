// Copies each entry that is not a stair to both children of its node. One invocation writes one
// copy.
//
// `src/segments/intersect/stairs.rs` describes the method and its terms.

#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

// The first entry of `rest` to copy.
var<uniform> rest_start: u32;
// Where the copies go in `entries`, after the children's own Cover lists.
var<uniform> entries_start: u32;
// A node as the key, and a segment's id as the value.
var<storage> rest: array<Keyed>;
// Output: the children's lists, unsorted.
var<storage, read_write> entries: array<Entry>;

fn main(i: u32) {
    let member = rest[rest_start + i / 2u];
    entries[entries_start + i] = Entry(2u * member.key + i % 2u, member.value, 0u);
}
