// Makes the versions of one level of the tree, once the cascade has merged that level's events. One
// invocation handles one event of one node, and joins the latest versions of the node's two
// children.
//
// A *slot* is an index into the cascade's lists of events.
//
// `src/segments/intersect/array_of_trees.rs` describes the method and its terms.

#include "cascade/labels/family.wgsl"
#include "segments/intersect/array_of_trees/axis_segment.wgsl"

// The index of an empty version: the first leaf's, after its deletion.
const EMPTY = 1u;

// The first slot of this level's lists.
var<uniform> start: u32;
// The index in `versions` for that slot.
var<uniform> first_version: u32;
// The slots below this are the leaves'. Their versions have the same indexes as their slots.
var<uniform> leaf_slots: u32;
// What to add to any other child's slot, modulo 2³², to get the index of its version.
var<uniform> child_shift: u32;
// Where each list and its two children's lists start.
var<storage> families: array<Family>;
// For each slot, how many events of its list, up to and including it, came from the left child.
var<storage> ranks: array<u32>;
// Half of this is the index of the slot's list in `families`.
var<storage> origins: array<u32>;
// The children's versions are read, and this level's are written.
var<storage, read_write> versions: array<Version>;

// The index of a child's version after the first `count` events of its list.
fn latest(list_start: u32, count: u32) -> u32 {
    return select(
        list_start + count - 1u + select(child_shift, 0u, list_start < leaf_slots),
        EMPTY,
        count == 0u,
    );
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
