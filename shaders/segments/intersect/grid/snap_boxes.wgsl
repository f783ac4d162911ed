// Snaps each segment's box, and counts the cells under it.

#include "segments/intersect/grid/boxes.wgsl"
#include "segments/segment.wgsl"
#include "shared/lattice.wgsl"

var<uniform> lattice: Lattice;
var<storage> segments: array<Segment>;
var<storage, read_write> extents: array<Extent>;
var<storage, read_write> counts: array<u32>;

fn main(i: u32) {
    let a = snap(lattice, segments[i].a);
    let b = snap(lattice, segments[i].b);
    let extent = Extent(min(a, b), max(a, b));
    let size = cells_under(extent);
    extents[i] = extent;
    counts[i] = size.x * size.y;
}
