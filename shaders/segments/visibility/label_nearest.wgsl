// Labels the events of the lists that a stage of the cascading merge has just made full, so that
// each list describes the view of all the segments under its node.
//
// One invocation stands for one event. It looks up what each of the two child lists sees in that
// direction, and keeps the nearer segment. Of several events in one direction, only the last gets a
// correct label, and only that one is used.

#include "cascade/labels/family.wgsl"
#include "segments/nested/near.wgsl"
#include "segments/segment.wgsl"
#include "segments/visibility/view.wgsl"

// The first slot of those lists in the pipeline's arena.
var<uniform> start: u32;
// For each list, where it and its two child lists start.
var<storage> families: array<Family>;
// For each slot, how many events of its list, up to and including it, came from the first child.
var<storage> ranks: array<u32>;
// For each slot, twice the index of its list in `families`, plus one if it came from the second
// child.
var<storage> origins: array<u32>;
// The label of each slot. Those of the children are read, and those of the new lists written.
var<storage, read_write> labels: array<u32>;

// The label of what a list sees after its first `count` events.
fn seen(list_start: u32, count: u32) -> u32 {
    if count == 0u {
        return NONE;
    }
    return labels[list_start + count - 1u];
}

// The label of the nearer segment. Either label may be `NONE`.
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
