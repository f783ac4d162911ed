// Cuts the rings into runs, snaps their vertices, and enters each run in the root cell. An invocation
// makes one run.

#include "locate/method/grid/build/entry.wgsl"
#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/run.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/lattice.wgsl"

// A ring that has at least one edge.
struct Ring {
    first_vertex: u32,
    edge_count: u32,
    first_run: u32,
    part: u32,
    polygon: u32,
}

var<uniform> lattice: Lattice;
var<uniform> ring_count: u32;
var<storage> rings: array<Ring>;
var<storage> vertices: array<Xy>;
var<storage, read_write> runs: array<Run>;
var<storage, read_write> snapped: array<vec4<u32>>;
var<storage, read_write> entries: array<Entry>;

// The runs of one ring differ in length by at most one edge.
fn run_in(ring: Ring, k: u32) -> Run {
    let count = (ring.edge_count + RUN_EDGES - 1u) / RUN_EDGES;
    let longer = ring.edge_count % count;
    let edge_count = ring.edge_count / count + u32(k < longer);
    let first = ring.first_vertex + k * (ring.edge_count / count) + min(k, longer);
    return Run(first, select(first + edge_count, ring.first_vertex, k + 1u == count), edge_count);
}

fn main(i: u32) {
    var low = 0u;
    var high = ring_count;
    while high - low > 1u {
        let middle = (low + high) / 2u;
        if rings[middle].first_run <= i { low = middle; } else { high = middle; }
    }
    let ring = rings[low];
    let run = run_in(ring, i - ring.first_run);
    runs[i] = run;

    let scale = lattice;
    for (var quad = 0u; quad < 2u; quad++) {
        let a = snap(scale, vertices[vertex_of(run, 4u * quad)]);
        let b = snap(scale, vertices[vertex_of(run, 4u * quad + 1u)]);
        let c = snap(scale, vertices[vertex_of(run, 4u * quad + 2u)]);
        let d = snap(scale, vertices[vertex_of(run, 4u * quad + 3u)]);
        snapped[i * RUN_QUADS + quad] = vec4(a.x, b.x, c.x, d.x);
        snapped[i * RUN_QUADS + 2u + quad] = vec4(a.y, b.y, c.y, d.y);
    }
    entries[i] = Entry(edges_word(i, (1u << run.edge_count) - 1u), 0u, ring.part, ring.polygon);
}
