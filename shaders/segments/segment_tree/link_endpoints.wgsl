// Links each endpoint to its segment's other end, and to its event point. One invocation stands for
// one position.

#include "segments/segment_tree/endpoint.wgsl"

// The position of each endpoint, by id.
var<storage> positions: array<u32>;
// For each position and for the end, how many event points begin before it.
var<storage> slots: array<u32>;
// The sorted endpoints, whose field `other` is filled in.
var<storage, read_write> endpoints: array<Endpoint>;
// Output: the number of each endpoint's event point, by id.
var<storage, read_write> event_point_of: array<u32>;

fn main(position: u32) {
    var endpoint = endpoints[position];
    endpoint.other = positions[endpoint.id ^ 1u];
    endpoints[position] = endpoint;
    event_point_of[endpoint.id] = slots[position + 1u] - 1u;
}
