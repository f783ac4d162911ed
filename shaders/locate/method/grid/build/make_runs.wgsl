// Cuts the rings into runs, snaps their vertices, and enters each run in the root cell. An invocation
// makes one run.

#include "locate/method/grid/build/entry.wgsl"
#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/rings.wgsl"
#include "locate/method/grid/run.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/lattice.wgsl"

var<uniform> lattice: Lattice;
var<storage> vertices: array<Xy>;
var<storage, read_write> runs: array<Run>;
var<storage, read_write> snapped: array<vec4<u32>>;
var<storage, read_write> entries: array<Entry>;

fn main(i: u32) {
    let ring = ring_of(i);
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
