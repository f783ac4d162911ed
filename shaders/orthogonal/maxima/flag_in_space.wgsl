// Flags the dominated rows in three dimensions. One invocation takes one labelled item of
// `make_items`. The label is the best third coordinate among the rows that beat this one on the
// first two axes, so the row is dominated if the label beats its own.

#include "orthogonal/dominance/weighted.wgsl"
#include "orthogonal/maxima/roles.wgsl"

// Each row's flags.
var<storage> roles: array<u32>;
// Each row's position on the third axis.
var<storage> third_positions: array<u32>;
// The labelled items, in any order.
var<storage> items: array<Weighted>;
// A flag for each row. One that is already set stays set.
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    let item = items[i];
    let row = item.number;
    // The last test implies the first, which spares most rows two scattered reads.
    if item.label < item.weight
        && (roles[row] & CANNOT_BE_DOMINATED) == 0u
        && item.label < third_positions[row]
    {
        dominated[row] = 1u;
    }
}
