// Enters each segment that was no stair in both children of its node.

#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

var<uniform> rest_start: u32;
var<uniform> entries_start: u32;
var<storage> rest: array<Keyed>;
var<storage, read_write> entries: array<Entry>;

fn main(i: u32) {
    let member = rest[rest_start + i / 2u];
    entries[entries_start + i] = Entry(2u * member.key + i % 2u, member.value, 0u);
}
