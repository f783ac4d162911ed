// Makes each event point a member of up to two mountains: the one that stands on the edge below it,
// and the one that hangs from the edge above it. It joins a mountain only if the space between it
// and that edge is inside the polygon. One invocation stands for one event point.

#include "segments/segment.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "shared/keyed.wgsl"

// The fill rule. A space is inside if its winding number has any of these bits. If this is zero,
// every space between two edges is inside.
var<uniform> inside_bits: u32;
// The shadow of each event point.
var<storage> shadows: array<Shadow>;
// Output: two for each event point, each with its mountain's key and the event point's number.
var<storage, read_write> members: array<Keyed>;
// Output: 1 for each of those that is truly a member, and otherwise 0.
var<storage, read_write> flags: array<u32>;

fn main(event_point: u32) {
    let shadow = shadows[event_point];
    for (var hangs = 0u; hangs < 2u; hangs++) {
        members[2u * event_point + hangs] = Keyed((shadow.nearest[hangs] & ~1u) | hangs, event_point);
        flags[2u * event_point + hangs] = u32(shadow.nearest[hangs] != NONE && (inside_bits == 0u || (shadow.weights[hangs] & inside_bits) != 0u));
    }
}
