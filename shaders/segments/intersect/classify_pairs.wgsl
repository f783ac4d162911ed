// Notes how the segments of each pair meet.

#include "segments/segment.wgsl"
#include "shared/order_wide.wgsl"

var<storage> segments: array<Segment>;
var<storage, read_write> pairs: array<WideKeyed>;

fn main(i: u32) {
    let pair = pairs[i];
    pairs[i] = WideKeyed(pair.low, pair.high, meeting(segments[pair.high], segments[pair.low]));
}
