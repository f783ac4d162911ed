// Writes out the candidates that passed `filter_pairs`. One invocation handles one task.

#include "segments/intersect/filtered.wgsl"
#include "segments/intersect/pair.wgsl"
#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

// The candidates, each with a segment's id as its value.
var<storage> list: array<Keyed>;
// Each task's result.
var<storage> filtered: array<Filtered>;
// The index in `pairs` of each task's first pair.
var<storage> slots: array<u32>;
// Output: the pairs.
var<storage, read_write> pairs: array<WideKeyed>;

fn main(i: u32) {
    let task = filtered[i];
    var slot = slots[i];
    for (var passed = task.passed; passed != 0u; passed &= passed - 1u) {
        let other = list[task.start + firstTrailingBit(passed)].value;
        pairs[slot] = pair_of(task.owner, other);
        slot++;
    }
}
