// Turns the two ranks in each wanted catalog into a range, and flags those that are not empty.

#include "cascade/cooperative/hops.wgsl"
#include "orthogonal/range_tree/cooperative/path_step.wgsl"
#include "shared/span.wgsl"

var<storage> ranks: array<u32>;
var<storage, read_write> ranges: array<Span>;
var<storage, read_write> flags: array<u32>;
var<storage, read_write> sizes: array<u32>;

fn main(i: u32) {
    let step = step_at(i);
    let first = ranks[2u * i - step.depth];
    let last = ranks[2u * i - step.depth + tiers.levels];
    if step.is_wanted && first < last {
        ranges[i] = Span(list_start(step.catalog) + first, list_start(step.catalog) + last);
        flags[i] = 1u;
        sizes[i] = last - first;
    }
}
