// Tells each endpoint where its other end is, and which event point it is at.

#include "segments/segment_tree/endpoint.wgsl"

var<storage> positions: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> endpoints: array<Endpoint>;
var<storage, read_write> event_point_of: array<u32>;

fn main(position: u32) {
    var endpoint = endpoints[position];
    endpoint.other = positions[endpoint.id ^ 1u];
    endpoints[position] = endpoint;
    event_point_of[endpoint.id] = slots[position + 1u] - 1u;
}
