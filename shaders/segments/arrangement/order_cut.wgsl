// The order of cuts for the generic sorts: by segment, and then from left to right.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "segments/arrangement/cut.wgsl"
#include "segments/segment.wgsl"
#include "shared/exact/crossing_side.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Cut;

// If 1, cuts at the same point are ordered too: endpoints first, and then by `by`. If 0, they are
// equal.
var<uniform> breaks_ties: u32;
var<storage> segments: array<Segment>;

// The point of a cut that is at an endpoint.
fn endpoint(cut: Cut) -> Xy {
    let segment = segments[cut.by / 2u];
    return select(segment.a, segment.b, cut.by % 2u == 1u);
}

// For two cuts of one segment, -1 if `cut` comes before `crossing`, 1 if it comes after, and 0 if
// they are at the same point.
fn compare_with_crossing(cut: Cut, crossing: Cut) -> i32 {
    let line = segments[crossing.by / 2u];
    var ordering = 0;
    if cut.is_crossing == 0u {
        ordering = side(line, endpoint(cut));
    } else if cut.by != crossing.by {
        let other = segments[cut.by / 2u];
        ordering = crossing_side(segments[cut.segment], other, line.a, line.b) * rise_of(cut);
    }
    return -ordering * rise_of(crossing);
}

fn precedes(a: Item, b: Item) -> bool {
    if a.segment != b.segment {
        return a.segment < b.segment;
    }
    var ordering =
        i32(is_before(endpoint(b), endpoint(a))) - i32(is_before(endpoint(a), endpoint(b)));
    if a.is_crossing + b.is_crossing > 0u {
        // One call serves both orders of the arguments, since compilers inline every call.
        var cuts = array(a, b);
        ordering = compare_with_crossing(cuts[1u - b.is_crossing], cuts[b.is_crossing])
            * (2 * i32(b.is_crossing) - 1);
    }
    let wins_tie = less64(vec2(a.by, a.is_crossing), vec2(b.by, b.is_crossing));
    return ordering < 0 || (ordering == 0 && breaks_ties == 1u && wins_tie);
}
