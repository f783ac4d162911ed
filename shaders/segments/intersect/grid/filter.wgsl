// A pair passes in the cell that has the lower left corner of what their boxes share.

#include "segments/intersect/grid/boxes.wgsl"
#include "segments/segment.wgsl"

var<uniform> widest: u32;
var<storage> segments: array<Segment>;
var<storage> tags: array<u32>;
var<storage> extents: array<Extent>;

fn passes(run: Run, candidate: Keyed) -> bool {
    let s = run.owner / 2u;
    let t = candidate.value / 2u;
    let low = max(extents[s].low, extents[t].low);
    let high = min(extents[s].high, extents[t].high);
    return all(low <= high) && cell_at(low) == run.place && tags[s] / 2u == tags[t] / 2u
        && meeting(segments[s], segments[t]) <= widest;
}
