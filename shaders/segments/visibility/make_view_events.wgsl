// Makes the view of each segment on its own, as a sorted list of three events: the first direction,
// and the directions of its two ends. One invocation stands for one segment.
//
// Each event has a label that says what is seen just after it. A label is twice a segment's number,
// plus one if the eye is above that segment's line. It is `NONE` where nothing is seen.

#include "segments/segment.wgsl"
#include "segments/visibility/view.wgsl"
#include "shared/keyed.wgsl"

// Output: three events for each segment.
var<storage, read_write> events: array<Keyed>;
// Output: the label of each event.
var<storage, read_write> labels: array<u32>;

fn main(i: u32) {
    let segment = segments[i];
    var eye_side = -i32(any(segment.a.xy != segment.b.xy));
    if is_from_below == 0u {
        eye_side = side(segment, eye);
    }
    let label = 2u * i + u32(eye_side > 0);
    // The segment comes into view at its opening end, and goes out of view at its closing end.
    let opening_end = 2u * i + u32(eye_side < 0 && is_from_below == 0u);
    let first = Keyed(FIRST, 2u * i);
    let opening = event_at(opening_end);
    let closing = event_at(opening_end ^ 1u);

    var list = array(first, first, first);
    var seen = vec3(NONE);
    // A segment that is seen edge-on hides nothing.
    if eye_side != 0 {
        // If it closes before it opens, it lies across the first direction.
        if precedes(closing, opening) {
            list = array(first, closing, opening);
            seen = vec3(label, NONE, label);
        } else {
            list = array(first, opening, closing);
            seen.y = label;
        }
    }
    for (var k = 0u; k < 3u; k++) {
        events[3u * i + k] = list[k];
        labels[3u * i + k] = seen[k];
    }
}
