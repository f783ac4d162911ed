// The axis sorted_by which the members of each group are lined up, so that a query wants a stretch of them.

#include "shared/keyed.wgsl"
#include "shared/wide_keyed.wgsl"
#include "shared/span.wgsl"

var<uniform> has_extent: u32;
var<storage> split_groups: array<WideKeyed>;
var<storage> spans: array<Span>;

// Whether the group is the right child of a fork.
fn is_by_end(member: Keyed) -> bool {
    return has_extent == 1u && split_groups[member.key].low % 2u == 1u;
}
