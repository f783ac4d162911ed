// The *sorted axis* of an index, its last but one. Each group's items are sorted on it, so that
// those that match a query form one range.
//
// Points need only be sorted. Intervals are first grouped as in an interval tree: each is stored at
// both children of the lowest node that contains it. The left child's group is sorted by start, and
// a query under that child matches a prefix of it. The right child's group is sorted by end, and a
// query matches a suffix.

#include "shared/keyed.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

// 1 if the items are intervals on this axis.
var<uniform> has_extent: u32;
// For intervals, the groups that this axis made. The low word is the node.
var<storage> split_groups: array<WideKeyed>;
// The spans on this axis: of the items in a build, and of the queries in a search.
var<storage> spans: array<Span>;

// Whether the member's group is sorted by the ends of its intervals, because its node is a right
// child.
fn is_by_end(member: Keyed) -> bool {
    return has_extent == 1u && split_groups[member.key].low % 2u == 1u;
}
