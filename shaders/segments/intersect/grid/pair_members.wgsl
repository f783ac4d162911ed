// Pairs each member of a cell with those after it.

#include "segments/intersect/candidates.wgsl"
#include "shared/keyed.wgsl"

var<uniform> member_count: u32;
var<storage> members: array<Keyed>;
var<storage, read_write> runs: array<Run>;

fn main(i: u32) {
    let member = members[i];
    var end = i + 1u;
    var high = member_count;
    for (var reach = 1u; end < high; reach = min(2u * reach, high)) {
        let middle = min(end + reach - 1u, (end + high) / 2u);
        if members[middle].key == member.key { end = middle + 1u; } else { high = middle; }
    }
    runs[i] = Run(member.value, member.key, i + 1u, end - i - 1u);
}
