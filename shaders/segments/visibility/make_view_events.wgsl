// Gives each segment a sorted list of three events, each labelled with what is seen after it.

#include "segments/segment.wgsl"
#include "segments/visibility/view.wgsl"
#include "shared/keyed.wgsl"

var<storage, read_write> events: array<Keyed>;
var<storage, read_write> labels: array<u32>;

fn main(i: u32) {
    let segment = segments[i];
    var eye_side = -i32(any(segment.a.xy != segment.b.xy));
    if is_from_below == 0u {
        eye_side = side(segment, eye);
    }
    let label = 2u * i + u32(eye_side > 0);
    let rising_end = 2u * i + u32(eye_side < 0 && is_from_below == 0u);
    let first = Keyed(FIRST, 2u * i);
    let rising = event_at(rising_end);
    let setting = event_at(rising_end ^ 1u);

    var list = array(first, first, first);
    var seen = vec3(NONE);
    if eye_side != 0 {
        if precedes(setting, rising) {
            list = array(first, setting, rising);
            seen = vec3(label, NONE, label);
        } else {
            list = array(first, rising, setting);
            seen.y = label;
        }
    }
    for (var k = 0u; k < 3u; k++) {
        events[3u * i + k] = list[k];
        labels[3u * i + k] = seen[k];
    }
}
