// Writes each path's catalogs, and a walker for each end of its probe's stretch.

#include "cascade/cooperative/path_query.wgsl"
#include "orthogonal/range_tree/cooperative/path_step.wgsl"
#include "shared/span.wgsl"

var<storage> stretches: array<Span>;
var<storage, read_write> routes: array<u32>;
var<storage, read_write> walkers: array<Walker>;

fn main(i: u32) {
    let stage = stage_at(i);
    routes[i] = stage.catalog;
    if stage.depth == 0u {
        let stretch = stretches[stage.probe];
        walkers[2u * stage.path] = Walker(vec2(stretch.start, 0u), i, tiers.levels, 2u * i, 0u);
        walkers[2u * stage.path + 1u] = Walker(vec2(stretch.end, 0u), i, tiers.levels, 2u * i + tiers.levels, 0u);
    }
}
