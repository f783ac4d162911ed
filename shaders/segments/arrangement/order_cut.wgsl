// The order of cuts along each segment.

#include "segments/arrangement/cut.wgsl"
#include "segments/segment.wgsl"
#include "shared/exact/crossing_side.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Cut;

var<uniform> breaks_ties: u32;
var<storage> segments: array<Segment>;

fn endpoint(cut: Cut) -> Xy {
    let segment = segments[cut.by / 2u];
    return select(segment.a, segment.b, cut.by % 2u == 1u);
}

// -1 if a cut comes before a crossing of its segment, 1 if after it, and 0 if it is there.
fn compare_with_crossing(cut: Cut, crossing: Cut) -> i32 {
    let line = segments[crossing.by / 2u];
    var place = 0;
    if cut.is_crossing == 0u {
        place = side(line, endpoint(cut));
    } else if cut.by != crossing.by {
        place = crossing_side(segments[cut.segment], segments[cut.by / 2u], line.a, line.b) * rise_of(cut);
    }
    return -place * rise_of(crossing);
}

fn precedes(a: Item, b: Item) -> bool {
    if a.segment != b.segment {
        return a.segment < b.segment;
    }
    var place = i32(is_before(endpoint(b), endpoint(a))) - i32(is_before(endpoint(a), endpoint(b)));
    if a.is_crossing + b.is_crossing > 0u {
        var cuts = array(a, b);
        place = compare_with_crossing(cuts[1u - b.is_crossing], cuts[b.is_crossing]) * (2 * i32(b.is_crossing) - 1);
    }
    return place < 0 || (place == 0 && breaks_ties == 1u && less64(vec2(a.by, a.is_crossing), vec2(b.by, b.is_crossing)));
}
