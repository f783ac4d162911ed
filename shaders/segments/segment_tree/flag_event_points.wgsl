// Finds where each event point begins among the sorted endpoints. One invocation compares an
// endpoint with the one before it, and also records the position that the sort gave it.

#include "segments/segment_tree/endpoint.wgsl"

// The sorted endpoints.
var<storage> endpoints: array<Endpoint>;
// Output: the position of each endpoint, by id.
var<storage, read_write> positions: array<u32>;
// Output: for each position, 1 if its endpoint is the first at its point in its group.
var<storage, read_write> flags: array<u32>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    let last = endpoints[max(position, 1u) - 1u];
    positions[endpoint.id] = position;
    flags[position] = u32(position == 0u || endpoint.group != last.group || any(endpoint.at != last.at));
}
