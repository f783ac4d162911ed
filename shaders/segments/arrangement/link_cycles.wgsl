// Links each label to another label of the same face, so that pointer jumping can group the cycles
// into faces. One invocation handles one label.
//
// Label 0 is the unbounded face, the next labels are the event points, and the rest are the
// half-edges. A half-edge links to its cycle's label. An event point links to the label of the
// cycle directly below it, or to 0. So the outer boundary of a connected component leads to a cycle
// that reaches farther left, and all the labels of a face lead into one loop.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "primitives/list_link.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/shadow.wgsl"

var<uniform> event_point_count: u32;
// The half-edges directly below and above each event point.
var<storage> shadows: array<Shadow>;
// The links of `link_half_edges` after pointer jumping. Each distance is the label of that
// half-edge's cycle.
var<storage> cycles: array<Jump>;
// Output: a link for each label, with the label itself as its distance.
var<storage, read_write> links: array<Jump>;

fn main(label: u32) {
    var half_edge = NONE;
    if label > event_point_count {
        half_edge = label - 1u - event_point_count;
    } else if label > 0u {
        half_edge = shadows[label - 1u].nearest.x;
    }
    var successor = 0u;
    if half_edge != NONE {
        successor = cycles[half_edge].distance;
    }
    links[label] = Jump(successor, label);
}
