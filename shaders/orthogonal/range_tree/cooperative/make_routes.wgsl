// Writes each path's catalogs, and a path_query for each end of its probe's root_range.

#include "cascade/cooperative/path_query.wgsl"
#include "orthogonal/range_tree/cooperative/path_step.wgsl"
#include "shared/span.wgsl"

var<storage> root_ranges: array<Span>;
var<storage, read_write> routes: array<u32>;
var<storage, read_write> path_queries: array<PathQuery>;

fn main(i: u32) {
    let step = step_at(i);
    routes[i] = step.catalog;
    if step.depth == 0u {
        let root_range = root_ranges[step.probe];
        path_queries[2u * step.path] = PathQuery(vec2(root_range.start, 0u), i, tiers.levels, 2u * i, 0u);
        path_queries[2u * step.path + 1u] = PathQuery(vec2(root_range.end, 0u), i, tiers.levels, 2u * i + tiers.levels, 0u);
    }
}
