// Splits groups of items on one axis of an index. One invocation takes one member of a group, and
// emits an entry for each tree node at which its item is stored. It runs twice: to count the
// entries, and then to write them.

#include "shared/keyed.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

// Which nodes of its span an item is stored at: `PATH`, `COVER` or `SPLIT_CHILDREN`.
var<uniform> kind: u32;
// The number of leaves.
var<uniform> width: u32;
// 1 in the first run, which only counts.
var<uniform> counting: u32;
// The key is a group, and the value is an item.
var<storage> members: array<Keyed>;
// Each item's span on this axis.
var<storage> spans: array<Span>;
// Each member's first output slot, which is advanced past its entries. It starts at zero when
// counting.
var<storage, read_write> slots: array<u32>;
// The high word is the group, the low word is the node, and the value is the item.
var<storage, read_write> entries: array<WideKeyed>;

fn main(i: u32) {
    let member = members[i];
    let span = spans[member.value];
    var slot = slots[i];
    for (var k = 0u; k < 2u * firstLeadingBit(width); k++) {
        let node = node_of(span, kind, width, k);
        if node != 0u && counting == 0u {
            entries[slot] = WideKeyed(node, member.key, member.value);
        }
        slot += u32(node != 0u);
    }
    slots[i] = slot;
}
