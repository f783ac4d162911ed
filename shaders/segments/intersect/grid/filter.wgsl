// The grid's pair filter. The run's `context` is a cell.
//
// Two segments may share many cells. So that the pair is found once, it passes only in the cell
// that contains the lower left corner of the intersection of their boxes.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/grid/boxes.wgsl"
#include "segments/segment.wgsl"
#include "shared/keyed.wgsl"

// The last kind of meeting that counts.
var<uniform> max_kind: u32;
var<storage> segments: array<Segment>;
// Half of a segment's tag is its group. Only segments of one group are paired.
var<storage> tags: array<u32>;
// Each segment's snapped bounding box.
var<storage> boxes: array<SnappedBox>;

fn passes(run: CandidateRun, candidate: Keyed) -> bool {
    let s = run.owner / 2u;
    let t = candidate.value / 2u;
    let low = max(boxes[s].low, boxes[t].low);
    let high = min(boxes[s].high, boxes[t].high);
    return all(low <= high) && cell_at(low) == run.context && tags[s] / 2u == tags[t] / 2u
        && meeting(segments[s], segments[t]) <= max_kind;
}
