// Sends each member of a group on to its nodes on one axis. A query goes only to those that have
// items, and takes their number for its new group.

#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"

struct Spread {
    kind: u32,
    width: u32,
    is_query: u32,
    counting: u32,
    group_count: u32,
}

var<uniform> spread: Spread;
var<storage> members: array<Keyed>;
var<storage> spans: array<Span>;
var<storage> groups: array<WideKeyed>;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> entered: array<WideKeyed>;
var<storage, read_write> probes: array<Keyed>;

fn main(i: u32) {
    let member = members[i];
    let span = spans[member.value];
    var slot = slots[i];
    for (var k = 0u; k < 2u * firstLeadingBit(spread.width); k++) {
        let entry = WideKeyed(node_of(span, spread.kind, spread.width, k), member.key, member.value);
        if entry.low == 0u {
            continue;
        }
        var key = 0u;
        var high = spread.group_count;
        while key < high {
            let middle = (key + high) / 2u;
            if precedes(groups[middle], entry) { key = middle + 1u; } else { high = middle; }
        }
        if spread.is_query == 1u && (key == spread.group_count || precedes(entry, groups[key])) {
            continue;
        }
        if spread.counting == 0u && spread.is_query == 1u {
            probes[slot] = Keyed(key, member.value);
        } else if spread.counting == 0u {
            entered[slot] = entry;
        }
        slot++;
    }
    slots[i] = slot;
}
