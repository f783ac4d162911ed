// Adds each located point to its polygon's count.

#include "locate/queries.wgsl"

var<uniform> counts_start: u32;
var<storage, read_write> counts: array<atomic<u32>>;

fn main(i: u32) {
    if i < batch_len() && polygon_at(i) != NO_POLYGON {
        atomicAdd(&counts[counts_start + polygon_at(i)], 1u);
    }
}
