// Finds the stretch of the line that each probe wants.

#include "orthogonal/range_tree/sorted_axis.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"

var<uniform> line_len: u32;
var<storage> line: array<WideKeyed>;
var<storage> probes: array<Keyed>;
var<storage, read_write> stretches: array<Span>;

fn place_of(group: u32, leaf: u32) -> u32 {
    var low = 0u;
    var high = line_len;
    while low < high {
        let middle = (low + high) / 2u;
        if precedes(line[middle], WideKeyed(leaf, group, 0u)) { low = middle + 1u; } else { high = middle; }
    }
    return select(low, leaf - 1u, line_len == 0u);
}

fn main(i: u32) {
    let probe = probes[i];
    let span = spans[probe.value];
    var leaves = vec2(span.start, span.end);
    if has_extent == 1u {
        leaves = select(vec2(0u, span.end), vec2(span.start, ~0u), is_by_end(probe));
    }
    stretches[i] = Span(place_of(probe.key, leaves.x), place_of(probe.key, leaves.y));
}
