// Snaps bounding boxes to the integer lattice. One invocation handles one segment.

#include "segments/intersect/grid/boxes.wgsl"
#include "segments/segment.wgsl"
#include "shared/lattice.wgsl"

// The map from coordinates to integers.
var<uniform> lattice: Lattice;
var<storage> segments: array<Segment>;
// Output: each segment's snapped bounding box.
var<storage, read_write> boxes: array<SnappedBox>;
// Output: how many cells each box touches.
var<storage, read_write> counts: array<u32>;

fn main(i: u32) {
    let a = snap(lattice, segments[i].a);
    let b = snap(lattice, segments[i].b);
    let snapped_box = SnappedBox(min(a, b), max(a, b));
    let size = cells_under(snapped_box);
    boxes[i] = snapped_box;
    counts[i] = size.x * size.y;
}
