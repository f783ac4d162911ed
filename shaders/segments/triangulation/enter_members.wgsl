// Enters each event point in the mountain of the edge below it and in that of the edge above it, where the
// way there is inside.

#include "segments/segment.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "shared/keyed.wgsl"

var<uniform> inside_bits: u32;
var<storage> shadows: array<Shadow>;
var<storage, read_write> members: array<Keyed>;
var<storage, read_write> flags: array<u32>;

fn main(event_point: u32) {
    let shadow = shadows[event_point];
    for (var hangs = 0u; hangs < 2u; hangs++) {
        members[2u * event_point + hangs] = Keyed((shadow.nearest[hangs] & ~1u) | hangs, event_point);
        flags[2u * event_point + hangs] = u32(shadow.nearest[hangs] != NONE && (inside_bits == 0u || (shadow.weights[hangs] & inside_bits) != 0u));
    }
}
