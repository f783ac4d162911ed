// Lists the pairs that have passed.

#include "segments/intersect/filtered.wgsl"
#include "segments/intersect/pair.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"

var<storage> list: array<Keyed>;
var<storage> sifted: array<Filtered>;
var<storage> slots: array<u32>;
var<storage, read_write> pairs: array<WideKeyed>;

fn main(i: u32) {
    let task = sifted[i];
    var slot = slots[i];
    for (var passed = task.passed; passed != 0u; passed &= passed - 1u) {
        let other = list[task.start + firstTrailingBit(passed)].value;
        pairs[slot] = pair_of(task.owner, other);
        slot++;
    }
}
