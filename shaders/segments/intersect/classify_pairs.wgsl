// Records how the two segments of each pair meet. One invocation handles one pair.

#include "segments/segment.wgsl"
#include "shared/wide_keyed.wgsl"

// All the segments, by number.
var<storage> segments: array<Segment>;
// Two segment numbers each. This step sets `value` to the kind of meeting.
var<storage, read_write> pairs: array<WideKeyed>;

fn main(i: u32) {
    let pair = pairs[i];
    pairs[i] = WideKeyed(pair.low, pair.high, meeting(segments[pair.high], segments[pair.low]));
}
