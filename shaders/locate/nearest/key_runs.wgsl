// Cuts the rings into runs, and keys each by the place of its middle vertex on a Hilbert curve. An
// invocation makes one run.

#include "locate/method/grid/rings.wgsl"
#include "locate/method/grid/run.wgsl"
#include "locate/nearest/bounding_box.wgsl"
#include "shared/curve.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"
#include "shared/lattice.wgsl"

var<uniform> lattice: Lattice;
var<storage> vertices: array<Xy>;
var<storage, read_write> runs: array<Leaf>;
var<storage, read_write> keys: array<Keyed>;

fn main(i: u32) {
    let ring = ring_of(i);
    let run = run_in(ring, i - ring.first_run);
    runs[i] = Leaf(run, ring.polygon);
    let middle = snap(lattice, vertices[vertex_of(run, run.edge_count / 2u)]);
    keys[i] = Keyed(index_on_curve(middle), i);
}
