// Divides the sorted endpoints among the leaves, `LEAF_LEN` to each. One invocation stands for one
// position in the sorted order.

#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/keyed.wgsl"

// The output of `key_endpoints`, sorted.
var<storage> endpoints: array<Keyed>;
// Output: the leaf of each endpoint, by the endpoint's number.
var<storage, read_write> leaf_of: array<u32>;
// Output: the piece of each endpoint, leaf by leaf.
var<storage, read_write> end_lists: array<u32>;
// Output: the event point of each leaf's first endpoint.
var<storage, read_write> leaf_event_points: array<u32>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    let leaf = position / LEAF_LEN;
    leaf_of[endpoint.value] = leaf;
    end_lists[position] = endpoint.value / 2u;
    if position % LEAF_LEN == 0u {
        leaf_event_points[leaf] = endpoint.key / 2u;
    }
}
