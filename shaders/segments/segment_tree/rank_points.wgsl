// Finds where query points fall among the sorted endpoints, which must all be in group 0. One
// invocation makes three binary searches for one point.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

var<uniform> endpoint_count: u32;
// The sorted endpoints.
var<storage> endpoints: array<Endpoint>;
// The queries. Only `at` is read, and the other fields are filled in.
var<storage, read_write> event_points: array<EventPoint>;

// The number of endpoints that sort before one with this point and phase.
fn count_before(point: Xy, phase: u32) -> u32 {
    var low = 0u;
    var high = endpoint_count;
    while low < high {
        let middle = (low + high) / 2u;
        let endpoint = endpoints[middle];
        let comes_first = select(less128(sweep_key(endpoint.at), sweep_key(point)), endpoint.phase < phase, all(endpoint.at == point));
        if comes_first { low = middle + 1u; } else { high = middle; }
    }
    return low;
}

fn main(i: u32) {
    let at = event_points[i].at;
    event_points[i] = EventPoint(at, 0u, count_before(at, 0u), count_before(at, DOT), count_before(at, LEAVES + 1u));
}
