// Finds the range of the root list that has each probe's group and matches its query on the sorted
// axis. One invocation takes one probe, and makes two binary searches.

#include "orthogonal/range_tree/sorted_axis.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

// The length of `root_list`. It is 0 if there are no groups, and then the item at leaf k has
// position k - 1.
var<uniform> root_list_len: u32;
// The items, sorted by group (high word) and leaf (low word).
var<storage> root_list: array<WideKeyed>;
// The key is a group, and the value is a query.
var<storage> probes: array<Keyed>;
// One range for each probe.
var<storage, read_write> root_ranges: array<Span>;

// The first position in the root list that is not before this leaf of this group.
fn position_of(group: u32, leaf: u32) -> u32 {
    var low = 0u;
    var high = root_list_len;
    while low < high {
        let middle = (low + high) / 2u;
        if precedes(root_list[middle], WideKeyed(leaf, group, 0u)) {
            low = middle + 1u;
        } else {
            high = middle;
        }
    }
    return select(low, leaf - 1u, root_list_len == 0u);
}

fn main(i: u32) {
    let probe = probes[i];
    let span = spans[probe.value];
    var leaves = vec2(span.start, span.end);
    if has_extent == 1u {
        leaves = select(vec2(0u, span.end), vec2(span.start, ~0u), is_by_end(probe));
    }
    root_ranges[i] = Span(position_of(probe.key, leaves.x), position_of(probe.key, leaves.y));
}
