// Turns the segments of a segment tree into the input of a nested tree.
//
// There is an invocation for each sorted endpoint. The one at a segment's left end writes that
// segment's span and its fragment. A zero-length segment is never present on a sweep line, and gets
// neither.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

// The sorted endpoints.
var<storage> endpoints: array<Endpoint>;
// Output: for each segment, the range of gaps in which it is present.
var<storage, read_write> spans: array<Span>;
// Output: for each segment, its whole fragment, whose item is twice its number.
var<storage, read_write> fragments: array<WideKeyed>;
// Output: 1 for each segment that has a fragment. It starts as zeros.
var<storage, read_write> flags: array<u32>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    if endpoint.phase == STARTS {
        let segment = endpoint.id / 2u;
        spans[segment] = Span(position + 1u, endpoint.other + 1u);
        // The fragment is in region 0, has the span `segment`, and has both its ends in that
        // region.
        fragments[segment] = WideKeyed(2u * segment, 0u, 4u * segment + 3u);
        flags[segment] = 1u;
    }
}
