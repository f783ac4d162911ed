// Finds, for each knot at a crossing, the one on the lowest-numbered segment through that point.

#include "segments/arrangement/cut.wgsl"

var<storage> knots: array<Cut>;
var<storage> knot_of: array<u32>;
var<storage, read_write> leaders: array<u32>;
var<storage, read_write> is_leader: array<u32>;

fn across(knot: u32) -> u32 {
    return knot_of[knots[knot].slot ^ 1u];
}

fn main(knot: u32) {
    if knots[knot].is_crossing == 1u {
        let next = across(knot);
        let leader = min(next, across(next));
        leaders[knot] = leader;
        is_leader[knot] = u32(leader == knot);
    }
}
