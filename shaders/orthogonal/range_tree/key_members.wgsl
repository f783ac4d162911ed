// Keys each member by its group, and by the leaf at which it stands in root_list.

#include "orthogonal/range_tree/sorted_axis.wgsl"
#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"

var<storage> members: array<Keyed>;
var<storage, read_write> root_list: array<WideKeyed>;

fn main(i: u32) {
    let member = members[i];
    let span = spans[member.value];
    root_list[i] = WideKeyed(select(span.start, span.end - 1u, is_by_end(member)), member.key, member.value);
}
