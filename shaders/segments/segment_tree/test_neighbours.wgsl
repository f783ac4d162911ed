// Detects an intersection as a sweep would: by testing the segments that become neighbours at each
// event point.
//
// One invocation stands for one endpoint. It tests that endpoint's segment against the shadow of
// its point, and the first endpoint at a point also tests the segments of the shadow against each
// other. The leftmost crossing of a group is between two such neighbours, and shadows are correct
// up to that crossing. So every group in which segments meet gets a witness, which is one pair that
// does.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/wide_keyed.wgsl"

// The last way of meeting that counts, such as `CROSS` or `OVERLAP`.
var<uniform> widest: u32;
// The number of each endpoint's event point, by id.
var<storage> event_point_of: array<u32>;
var<storage> event_points: array<EventPoint>;
// The shadow of each event point.
var<storage> shadows: array<Shadow>;
// Output: 1 for each position that has found a witness. It starts as zeros.
var<storage, read_write> flags: array<u32>;
// Output, where flagged: the greater segment number in `low`, the lesser in `high`, and how the two
// meet in `value`.
var<storage, read_write> witnesses: array<WideKeyed>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    let number = event_point_of[endpoint.id];
    let event_point = event_points[number];
    let shadow = shadows[number];
    let starting = select(NONE, endpoint.id, endpoint.phase == STARTS);
    let next = endpoints[min(position + 1u, event_point.end - 1u)].id;
    var pairs = array(
        vec2(starting, shadow.nearest.x),
        vec2(starting, shadow.nearest.y),
        vec2(select(NONE, endpoint.id, widest >= TOUCH), shadow.through.x),
        vec2(select(NONE, endpoint.id, widest >= JOINT), next),
        shadow.nearest,
        vec2(shadow.nearest.x, shadow.through.x),
        vec2(shadow.through.y, shadow.nearest.y),
        shadow.through,
    );
    for (var i = 0u; i < select(4u, 8u, position == event_point.first); i++) {
        let low = min(pairs[i].x, pairs[i].y);
        let high = max(pairs[i].x, pairs[i].y);
        if high != NONE && low / 2u != high / 2u {
            let kind = meeting(segment_of(low), segment_of(high));
            if kind <= widest {
                flags[position] = 1u;
                witnesses[position] = WideKeyed(high / 2u, low / 2u, kind);
                return;
            }
        }
    }
}
