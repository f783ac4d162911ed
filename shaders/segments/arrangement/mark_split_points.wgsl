// A knot is a run of cuts in one place on one segment. This notes each cut's, by its slot.

#include "segments/arrangement/cut.wgsl"

var<storage> cuts: array<Cut>;
var<storage> slots: array<u32>;
var<storage, read_write> knot_of: array<u32>;

fn main(i: u32) {
    knot_of[cuts[i].slot] = slots[i + 1u] - 1u;
}
