// Finds where each query's probes start, by binary search. One invocation takes one query, and one
// more finds the end.

#include "shared/keyed.wgsl"

var<uniform> probe_count: u32;
// The values are the queries' numbers, in ascending order.
var<storage> probes: array<Keyed>;
// For each query, the index of its first probe.
var<storage, read_write> starts: array<u32>;

fn main(query: u32) {
    var low = 0u;
    var high = probe_count;
    while low < high {
        let middle = (low + high) / 2u;
        if probes[middle].value < query { low = middle + 1u; } else { high = middle; }
    }
    starts[query] = low;
}
