// Finds the shadows of event points in a nested tree of segments, but not their weights. One search takes the
// segments through the point to be above it, and another takes them to be below.

#include "segments/nested/nest.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/nested/order_near.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/span.wgsl"

var<uniform> is_from_afar: u32;
var<storage> spans: array<Span>;
var<storage> event_points: array<EventPoint>;
var<storage, read_write> shadows: array<Shadow>;

struct Seeker {
    event_point: EventPoint,
    least_side: i32,
}

fn is_present(seeker: Seeker, span: u32) -> bool {
    return spans[span].start <= seeker.event_point.gap && seeker.event_point.gap < spans[span].end;
}

fn lies_under(seeker: Seeker, item: u32) -> bool {
    return is_from_afar == 0u && side(segments[item / 2u], seeker.event_point.at) >= seeker.least_side;
}

fn main(i: u32) {
    var event_point = EventPoint(Xy(), 0u, 0u, i, 0u);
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
