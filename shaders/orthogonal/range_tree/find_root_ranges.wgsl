// Finds the stretch of the root_list that each probe wants.

#include "orthogonal/range_tree/sorted_axis.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"

var<uniform> root_list_len: u32;
var<storage> root_list: array<WideKeyed>;
var<storage> probes: array<Keyed>;
var<storage, read_write> root_ranges: array<Span>;

fn position_of(group: u32, leaf: u32) -> u32 {
    var low = 0u;
    var high = root_list_len;
    while low < high {
        let middle = (low + high) / 2u;
        if precedes(root_list[middle], WideKeyed(leaf, group, 0u)) { low = middle + 1u; } else { high = middle; }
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
