// Keys each member by its group, and by the leaf at which it stands in line.

#include "orthogonal/range_tree/sorted_axis.wgsl"
#include "shared/keyed.wgsl"
#include "shared/order_wide.wgsl"

var<storage> members: array<Keyed>;
var<storage, read_write> line: array<WideKeyed>;

fn main(i: u32) {
    let member = members[i];
    let span = spans[member.value];
    line[i] = WideKeyed(select(span.start, span.end - 1u, is_by_end(member)), member.key, member.value);
}
