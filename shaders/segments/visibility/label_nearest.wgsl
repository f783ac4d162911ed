// Labels each event of the lists that have just become full with the nearer of what both children
// see there. Of events in one direction only the last gets a true label, and only that is used.

#include "cascade/labels/family.wgsl"
#include "segments/segment.wgsl"
#include "segments/nested/near.wgsl"
#include "segments/visibility/view.wgsl"

var<uniform> start: u32;
var<storage> families: array<Family>;
var<storage> ranks: array<u32>;
var<storage> origins: array<u32>;
var<storage, read_write> labels: array<u32>;

// What a list sees after so many of its events.
fn seen(list_start: u32, count: u32) -> u32 {
    if count == 0u {
        return NONE;
    }
    return labels[list_start + count - 1u];
}

fn nearer(first: u32, second: u32) -> u32 {
    if max(first, second) == NONE {
        return min(first, second);
    }
    return select(second, first, is_nearer(first, segments[first / 2u], second, segments[second / 2u]));
}

fn main(i: u32) {
    let slot = start + i;
    let family = families[origins[slot] / 2u];
    let rank = ranks[slot];
    labels[slot] = nearer(seen(family.first_start, rank), seen(family.second_start, slot + 1u - family.start - rank));
}
