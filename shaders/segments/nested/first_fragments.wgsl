// Gives each segment its span of gaps and its fragment in the first region.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"

var<storage> endpoints: array<Endpoint>;
var<storage, read_write> spans: array<Span>;
var<storage, read_write> fragments: array<WideKeyed>;
var<storage, read_write> flags: array<u32>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    if endpoint.phase == STARTS {
        let segment = endpoint.id / 2u;
        spans[segment] = Span(position + 1u, endpoint.other + 1u);
        fragments[segment] = WideKeyed(2u * segment, 0u, 4u * segment + 3u);
        flags[segment] = 1u;
    }
}
