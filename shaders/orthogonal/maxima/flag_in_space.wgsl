// x

#include "orthogonal/dominance/weighted.wgsl"
#include "orthogonal/maxima/roles.wgsl"

var<storage> roles: array<u32>;
var<storage> third_positions: array<u32>;
var<storage> items: array<Weighted>;
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    let item = items[i];
    let row = item.number;
    // The last test implies the first, which spares most rows two scattered reads.
    if item.label < item.weight && (roles[row] & CANNOT_BE_DOMINATED) == 0u && item.label < third_positions[row] {
        dominated[row] = 1u;
    }
}
