// Keys the rows of an order by their blocks; and once they are sorted, notes their new places.

#include "orthogonal/maxima/subproblem.wgsl"
#include "shared/keyed.wgsl"

var<uniform> is_sorted: u32;
var<storage> old_order: array<u32>;
var<storage, read_write> pairs: array<Keyed>;
var<storage, read_write> order: array<u32>;
var<storage, read_write> places: array<u32>;

fn main(i: u32) {
    if is_sorted == 0u {
        pairs[i] = Keyed(block_places[old_order[i]] >> block_bits, old_order[i]);
        return;
    }
    order[i] = pairs[i].value;
    places[pairs[i].value] = i;
}
