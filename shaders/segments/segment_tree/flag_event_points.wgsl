// Notes where each sorted endpoint has come to, and flags the first at each point.

#include "segments/segment_tree/endpoint.wgsl"

var<storage> endpoints: array<Endpoint>;
var<storage, read_write> positions: array<u32>;
var<storage, read_write> flags: array<u32>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    let last = endpoints[max(position, 1u) - 1u];
    positions[endpoint.id] = position;
    flags[position] = u32(position == 0u || endpoint.group != last.group || any(endpoint.at != last.at));
}
