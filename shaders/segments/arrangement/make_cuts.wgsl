// Makes the cuts, unsorted. Each invocation writes two.
//
// Each of the first `pair_count` invocations handles one pair of segments, and repeats a cut if the
// pair needs only one. Each later one cuts one segment at its own two ends.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "segments/arrangement/cut.wgsl"
#include "segments/segment.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> pair_count: u32;
var<storage> segments: array<Segment>;
// The pairs that meet other than at an endpoint of both, with the kind of meeting as the value.
var<storage> pairs: array<WideKeyed>;
// Output: two cuts for each invocation.
var<storage, read_write> cuts: array<Cut>;

fn put(slot: u32, segment: u32, by: u32, is_crossing: u32) {
    cuts[slot] = Cut(segment, by, is_crossing, slot);
}

fn main(i: u32) {
    if i >= pair_count {
        let segment = i - pair_count;
        put(2u * i, segment, 2u * segment, 0u);
        put(2u * i + 1u, segment, 2u * segment + 1u, 0u);
        return;
    }
    let pair = pairs[i];
    let sides = sides_of(segments[pair.high], segments[pair.low]);
    // Each of the four endpoints is tested against the other segment. The first one that lies
    // inside fills both slots, and a later one replaces the second.
    var first_open = 0u;
    for (var k = 0u; k < 4u; k++) {
        let cut = select(pair.high, pair.low, k >= 2u);
        let other = select(pair.low, pair.high, k >= 2u);
        let end = k % 2u;
        if pair.value == CROSS && end == 1u {
            put(2u * i + k / 2u, cut, 2u * other + u32(sides[k] > 0), 1u);
        } else if sides[k] == 0
            && has_inside(segments[cut], select(segments[other].a, segments[other].b, end == 1u)) {
            for (var slot = first_open; slot < 2u; slot++) {
                put(2u * i + slot, cut, 2u * other + end, 0u);
            }
            first_open = 1u;
        }
    }
}
