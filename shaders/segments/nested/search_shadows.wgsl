// Finds the shadows of points in a nested tree of segments. It leaves their weights at zero.
//
// One invocation stands for one point, and searches twice. The first search counts the segments
// through the point as above it, and the second as below. Together they give the nearest segments
// on both sides, and the lowest and highest that pass through. No segment passes through a point
// that is infinitely far below, so one search is enough for that.

#include "segments/nested/nest.wgsl"
#include "segments/nested/order_near.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/span.wgsl"

// If 1, point `i` is infinitely far below at position `i`, and `event_points` is not read.
var<uniform> is_from_afar: u32;
// The range of positions of each fragment that the tree was built from.
var<storage> spans: array<Span>;
// The points, each with its gap as its position.
var<storage> event_points: array<EventPoint>;
// Output: the shadow of each point.
var<storage, read_write> shadows: array<Shadow>;

// A query point, as `nest.wgsl` wants it.
struct Seeker {
    event_point: EventPoint,
    // A segment lies under the point if the point's side of it is at least this. So 1 leaves out
    // the segments through the point, and 0 takes them in.
    least_side: i32,
}

fn is_present(seeker: Seeker, span: u32) -> bool {
    return spans[span].start <= seeker.event_point.gap && seeker.event_point.gap < spans[span].end;
}

fn lies_under(seeker: Seeker, item: u32) -> bool {
    return is_from_afar == 0u && side(segments[item / 2u], seeker.event_point.at) >= seeker.least_side;
}

fn main(i: u32) {
    var event_point = EventPoint(Xy(0u), 0u, 0u, i, 0u);
    if is_from_afar == 0u {
        event_point = event_points[i];
    }
    var found = vec4(NONE);
    for (var least_side = 1; least_side >= i32(is_from_afar); least_side--) {
        found = vec4(found.zw, neighbours_at(event_point.gap, Seeker(event_point, least_side)));
    }
    let has_through = is_from_afar == 0u && found.y != found.w;
    shadows[i] = Shadow(found.xw, select(vec2(NONE), found.yz, has_through), vec2(0u));
}
