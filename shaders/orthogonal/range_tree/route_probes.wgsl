// x

#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> kind: u32;
var<uniform> width: u32;
var<uniform> counting: u32;
var<uniform> group_count: u32;
var<storage> probes: array<Keyed>;
var<storage> spans: array<Span>;
var<storage> groups: array<WideKeyed>;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> routed: array<Keyed>;

fn main(i: u32) {
    let probe = probes[i];
    let span = spans[probe.value];
    var slot = slots[i];
    for (var k = 0u; k < 2u * firstLeadingBit(width); k++) {
        let wanted = WideKeyed(node_of(span, kind, width, k), probe.key, probe.value);
        if wanted.low == 0u {
            continue;
        }
        var key = 0u;
        var high = group_count;
        while key < high {
            let middle = (key + high) / 2u;
            if precedes(groups[middle], wanted) { key = middle + 1u; } else { high = middle; }
        }
        if key == group_count || precedes(wanted, groups[key]) {
            continue;
        }
        if counting == 0u {
            routed[slot] = Keyed(key, probe.value);
        }
        slot++;
    }
    slots[i] = slot;
}
