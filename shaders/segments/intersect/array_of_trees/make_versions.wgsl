// Makes a version for each event in the lists that have just become full, from the latest of both children.

#include "cascade/labels/family.wgsl"
#include "segments/intersect/array_of_trees/axis_segment.wgsl"

// The first leaf, once it has gone.
const EMPTY = 1u;

var<uniform> start: u32;
var<uniform> first_version: u32;
var<uniform> leaf_slots: u32;
var<uniform> child_shift: u32;
var<storage> families: array<Family>;
var<storage> ranks: array<u32>;
var<storage> origins: array<u32>;
var<storage, read_write> versions: array<Version>;

// The version after the first so many events of a list.
fn latest(list_start: u32, count: u32) -> u32 {
    return select(list_start + count - 1u + select(child_shift, 0u, list_start < leaf_slots), EMPTY, count == 0u);
}

fn main(i: u32) {
    let slot = start + i;
    let family = families[origins[slot] / 2u];
    let left = latest(family.first_start, ranks[slot]);
    let right = latest(family.second_start, slot + 1u - family.start - ranks[slot]);
    let low = versions[left];
    let high = versions[right];
    var version = Version(low.count + high.count, low.first, left, right);
    if low.count == 0u {
        version = high;
    } else if high.count == 0u {
        version = low;
    }
    versions[first_version + i] = version;
}
