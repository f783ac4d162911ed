// Triangulates the mountains, by the method of all nearest smaller values. One invocation stands
// for one member, and writes the triangle of which it is the apex.
//
// The other two corners are the nearest member to its left that is lower, and the nearest to its
// right that is not higher. Where there is none, that end of the base serves. No member between
// those corners is lower than the apex, so the triangle is inside the mountain. The three are not
// collinear, so it has a positive area.

#include "segments/triangulation/mountain.wgsl"
#include "shared/keyed.wgsl"

// Three event points, counterclockwise. `c` is the apex.
struct Triangle {
    a: u32,
    b: u32,
    c: u32,
}

// For each key and for the end, where that mountain's members start.
var<storage> starts: array<u32>;
// Output: the triangle of each member.
var<storage, read_write> triangles: array<Triangle>;

// The event point at the corner on one side of member `i`, where `side` is 0 for the left and 1 for
// the right. It skips whole nodes of the range-minimum tree until one holds a low enough member,
// and then descends into that node. So it takes O(log n) steps.
fn nearest_lower(i: u32, apex: Keyed, side: u32) -> u32 {
    let limit = starts[apex.key + side];
    // Every member between the apex and the boundary `passed` is too high.
    var passed = i + side;
    var height = 0u;
    var is_found = false;
    while !is_found || height > 0u {
        if is_found {
            height--;
        } else if passed == limit {
            return base_of(apex.key)[side];
        } else {
            height = min(countTrailingZeros(passed), firstLeadingBit(max(passed, limit) - min(passed, limit)));
        }
        if rise(apex, members[lowest_in(((width + passed) >> height) + side - 1u)]) < i32(side) {
            is_found = true;
        } else {
            passed = select(passed - (1u << height), passed + (1u << height), side == 1u);
        }
    }
    return members[passed + side - 1u].value;
}

fn main(i: u32) {
    let apex = members[i];
    var corners = vec2(0u);
    for (var side = 0u; side < 2u; side++) {
        corners = vec2(corners.y, nearest_lower(i, apex, side));
    }
    corners = select(corners, corners.yx, apex.key % 2u == 1u);
    triangles[i] = Triangle(corners.x, corners.y, apex.value);
}
