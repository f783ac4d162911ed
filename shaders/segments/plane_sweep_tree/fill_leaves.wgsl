// Deals the sorted endpoints into leaves.

#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/keyed.wgsl"

var<storage> endpoints: array<Keyed>;
var<storage, read_write> leaf_of: array<u32>;
var<storage, read_write> end_lists: array<u32>;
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
