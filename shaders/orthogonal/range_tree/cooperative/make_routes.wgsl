// Prepares the cooperative searches of a batch of probes. One invocation takes one step of one
// path, and writes its catalog. A path's first step also writes two queries, one for each end of
// the probe's range.

#include "cascade/cooperative/path_query.wgsl"
#include "orthogonal/range_tree/cooperative/path_step.wgsl"
#include "shared/span.wgsl"

// Each probe's range of the root list.
var<storage> root_ranges: array<Span>;
// The catalog of each step.
var<storage, read_write> routes: array<u32>;
// Two for each path.
var<storage, read_write> path_queries: array<PathQuery>;

fn main(i: u32) {
    let step = step_at(i);
    routes[i] = step.catalog;
    if step.depth == 0u {
        let root_range = root_ranges[step.probe];
        path_queries[2u * step.path] = PathQuery(
            vec2(root_range.start, 0u),
            i,
            tiers.levels,
            2u * i,
            0u,
        );
        path_queries[2u * step.path + 1u] = PathQuery(
            vec2(root_range.end, 0u),
            i,
            tiers.levels,
            2u * i + tiers.levels,
            0u,
        );
    }
}
