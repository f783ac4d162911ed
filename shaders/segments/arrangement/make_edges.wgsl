// Joins each knot to the next on its segment, and lists the crossings. The event points are the first
// vertices, and the crossings follow.

#include "segments/arrangement/cut.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> knot_count: u32;
var<uniform> event_point_count: u32;
var<storage> knots: array<Cut>;
var<storage> event_point_of: array<u32>;
var<storage> leaders: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> edges: array<WideKeyed>;
var<storage, read_write> crossings: array<Cut>;

fn vertex_of(knot: u32) -> u32 {
    if knots[knot].is_crossing == 0u {
        return event_point_of[knots[knot].by];
    }
    return event_point_count + slots[leaders[knot]];
}

fn main(knot: u32) {
    let cut = knots[knot];
    if cut.is_crossing == 1u && leaders[knot] == knot {
        crossings[slots[knot]] = cut;
    }
    var edge = WideKeyed(~0u, ~0u, ~0u);
    if knot + 1u < knot_count && knots[knot + 1u].segment == cut.segment {
        edge = WideKeyed(vertex_of(knot + 1u), vertex_of(knot), cut.segment);
    }
    edges[knot] = edge;
}
