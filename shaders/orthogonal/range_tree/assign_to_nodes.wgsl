// x

#include "shared/keyed.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> kind: u32;
var<uniform> width: u32;
var<uniform> counting: u32;
var<storage> members: array<Keyed>;
var<storage> spans: array<Span>;
var<storage, read_write> slots: array<u32>;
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
