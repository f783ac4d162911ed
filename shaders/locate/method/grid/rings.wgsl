// The rings of a map, and how they are cut into runs.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/run.wgsl"

// A ring that has at least one edge.
struct Ring {
    first_vertex: u32,
    edge_count: u32,
    first_run: u32,
    part: u32,
    polygon: u32,
}

var<uniform> ring_count: u32;
var<storage> rings: array<Ring>;

// The runs of one ring differ in length by at most one edge.
fn run_in(ring: Ring, k: u32) -> Run {
    let count = (ring.edge_count + RUN_EDGES - 1u) / RUN_EDGES;
    let longer = ring.edge_count % count;
    let edge_count = ring.edge_count / count + u32(k < longer);
    let first = ring.first_vertex + k * (ring.edge_count / count) + min(k, longer);
    return Run(first, select(first + edge_count, ring.first_vertex, k + 1u == count), edge_count);
}

// The ring that has run i.
fn ring_of(i: u32) -> Ring {
    var low = 0u;
    var high = ring_count;
    while high - low > 1u {
        let middle = (low + high) / 2u;
        if rings[middle].first_run <= i { low = middle; } else { high = middle; }
    }
    return rings[low];
}
