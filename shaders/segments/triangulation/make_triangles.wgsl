// Gives each member its triangle: with the nearest event point to its left that is lower, and the nearest
// to its right that is not higher.

#include "segments/triangulation/mountain.wgsl"
#include "shared/keyed.wgsl"

struct Triangle {
    a: u32,
    b: u32,
    c: u32,
}

var<storage> starts: array<u32>;
var<storage, read_write> triangles: array<Triangle>;

// Passes over whole nodes until one has such an event point, and then goes down into it. `side` is 0 for the
// left and 1 for the right.
fn foot(i: u32, peak: Keyed, side: u32) -> u32 {
    let limit = starts[peak.key + side];
    var edge = i + side;
    var height = 0u;
    var is_found = false;
    while !is_found || height > 0u {
        if is_found {
            height--;
        } else if edge == limit {
            return base_of(peak.key)[side];
        } else {
            height = min(countTrailingZeros(edge), firstLeadingBit(max(edge, limit) - min(edge, limit)));
        }
        if rise(peak, members[valley(((width + edge) >> height) + side - 1u)]) < i32(side) {
            is_found = true;
        } else {
            edge = select(edge - (1u << height), edge + (1u << height), side == 1u);
        }
    }
    return members[edge + side - 1u].value;
}

fn main(i: u32) {
    let peak = members[i];
    var feet = vec2(0u);
    for (var side = 0u; side < 2u; side++) {
        feet = vec2(feet.y, foot(i, peak, side));
    }
    feet = select(feet, feet.yx, peak.key % 2u == 1u);
    triangles[i] = Triangle(feet.x, feet.y, peak.value);
}
