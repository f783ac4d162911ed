// Which of two segments that do not cross is nearer to an eye that sees both in one direction.
//
// Each segment comes with a label, which is twice its number, plus one if the eye is above its
// line. If no label has that bit, the eye is below them all, and the order by nearness is the order
// from bottom to top.

#include "segments/segment.wgsl"

// Whether the segment `s`, whose label is `first`, is nearer than `t`, whose label is `second`.
//
// Since they do not cross, one lies wholly on one side of the other's line, and it is the nearer if
// the eye is on that side too. Of two collinear segments, the one with the lower label counts as
// nearer.
fn is_nearer(first: u32, s: Segment, second: u32, t: Segment) -> bool {
    let sides = sides_of(s, t);
    if sides.x * sides.y < 0 {
        return (sides.z + sides.w > 0) == (second % 2u == 1u);
    }
    return select((sides.x + sides.y > 0) != (first % 2u == 1u), first < second, sides.x + sides.y == 0);
}
