// Finds where each query's probes start.

#include "shared/keyed.wgsl"

var<uniform> probe_count: u32;
var<storage> probes: array<Keyed>;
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
