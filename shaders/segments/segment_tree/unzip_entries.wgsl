// Splits sorted entries into separate arrays, which is the form that scans and searches take. One
// invocation stands for one entry.

#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

// The sorted entries. Each one's rank is replaced by its index, ready for another sort.
var<storage, read_write> entries: array<Entry>;
// Output: each entry's node as the key, and its segment's id as the value.
var<storage, read_write> members: array<Keyed>;
// Output: the rank that each entry had before this step.
var<storage, read_write> ranks: array<u32>;
// Output: the weight of each entry's segment, which is 1 if it was given from left to right, and
// otherwise -1.
var<storage, read_write> weights: array<u32>;

fn main(i: u32) {
    let entry = entries[i];
    entries[i] = Entry(entry.node, entry.id, i);
    members[i] = Keyed(entry.node, entry.id);
    ranks[i] = entry.rank;
    weights[i] = weight_of(entry.id);
}
