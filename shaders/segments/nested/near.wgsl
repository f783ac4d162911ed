// Which of two segments that do not cross is nearer to an eye that sees both in one direction.

#include "segments/segment.wgsl"

// One of the two lies wholly on one side of the other's line. If they overlap, the lower number wins.
fn is_nearer(first: u32, s: Segment, second: u32, t: Segment) -> bool {
    let sides = sides_of(s, t);
    if sides.x * sides.y < 0 {
        return (sides.z + sides.w > 0) == (second % 2u == 1u);
    }
    return select((sides.x + sides.y > 0) != (first % 2u == 1u), first < second, sides.x + sides.y == 0);
}
