// Turns the results of cooperative search into ranges of the catalog. One invocation takes one step
// of one path. If its catalog is wanted and the two ranks in it differ, it writes the range between
// them. The outputs start as zeros.

#include "cascade/cooperative/hops.wgsl"
#include "orthogonal/range_tree/cooperative/path_step.wgsl"
#include "shared/span.wgsl"

// For each path, the ranks of the start of the probe's range in all its catalogs, followed by those
// of the end.
var<storage> ranks: array<u32>;
// The range of each step.
var<storage, read_write> ranges: array<Span>;
// 1 for each step that has a range.
var<storage, read_write> flags: array<u32>;
// The length of each range.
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
