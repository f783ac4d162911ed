// Proposes each member of a cell as a pair with the later members of that cell. One invocation
// handles one member, and finds the end of its cell by a galloping search.

#include "segments/intersect/candidates.wgsl"
#include "shared/keyed.wgsl"

var<uniform> member_count: u32;
// Sorted by cell. The key is a cell, and the value is twice a segment's number.
var<storage> members: array<Keyed>;
// Output: a range of `members` for each member, with the cell as its context.
var<storage, read_write> runs: array<CandidateRun>;

fn main(i: u32) {
    let member = members[i];
    var end = i + 1u;
    var high = member_count;
    for (var reach = 1u; end < high; reach = min(2u * reach, high)) {
        let middle = min(end + reach - 1u, (end + high) / 2u);
        if members[middle].key == member.key { end = middle + 1u; } else { high = middle; }
    }
    runs[i] = CandidateRun(member.value, member.key, i + 1u, end - i - 1u);
}
