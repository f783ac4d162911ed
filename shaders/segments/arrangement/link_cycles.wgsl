// Links each name to another of the same face: a half-edge's to its cycle's, and an event point's to that of
// the cycle that its shadow falls on.

#include "primitives/list_link.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/shadow.wgsl"

var<uniform> event_point_count: u32;
var<storage> shadows: array<Shadow>;
var<storage> cycles: array<Jump>;
var<storage, read_write> links: array<Jump>;

fn main(name: u32) {
    var half_edge = NONE;
    if name > event_point_count {
        half_edge = name - 1u - event_point_count;
    } else if name > 0u {
        half_edge = shadows[name - 1u].nearest.x;
    }
    var successor = 0u;
    if half_edge != NONE {
        successor = cycles[half_edge].distance;
    }
    links[name] = Jump(successor, name);
}
