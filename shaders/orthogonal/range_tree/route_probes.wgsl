// Routes probes through one axis of an index. A probe is one query's search of one group of items.
// One invocation takes one probe, and emits a new probe for each of its tree nodes at which that
// group has items. It runs twice: to count the new probes, and then to write them.

#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

// Which nodes of its span a query visits: `PATH` or `COVER`.
var<uniform> kind: u32;
// The number of leaves.
var<uniform> width: u32;
// 1 in the first run, which only counts.
var<uniform> counting: u32;
// The length of `groups`.
var<uniform> group_count: u32;
// The key is a group before this axis, and the value is a query.
var<storage> probes: array<Keyed>;
// Each query's span on this axis.
var<storage> spans: array<Span>;
// The groups after this axis, sorted by their old group (high word) and node (low word).
var<storage> groups: array<WideKeyed>;
// Each probe's first output slot, which is advanced past its output. It starts at zero when
// counting.
var<storage, read_write> slots: array<u32>;
// The new probes, whose keys are indexes into `groups`.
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
