// Takes sorted entries apart, and gives each its place in their order for its new rank.

#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

var<storage, read_write> entries: array<Entry>;
var<storage, read_write> members: array<Keyed>;
var<storage, read_write> ranks: array<u32>;
var<storage, read_write> weights: array<u32>;

fn main(i: u32) {
    let entry = entries[i];
    entries[i] = Entry(entry.node, entry.id, i);
    members[i] = Keyed(entry.node, entry.id);
    ranks[i] = entry.rank;
    weights[i] = weight_of(entry.id);
}
