// The steps of the paths that probes take down the last axis of an index.

#include "cascade/cooperative/tiers.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

var<uniform> tiers: Tiers;
var<uniform> has_extent: u32;
var<storage> probes: array<Keyed>;
var<storage> spans: array<Span>;

struct PathStep {
    probe: u32,
    path: u32,
    depth: u32,
    catalog: u32,
    is_wanted: bool,
}

fn step_at(i: u32) -> PathStep {
    let path = i / tiers.levels;
    let probe = path / (2u - has_extent);
    let side = path % (2u - has_extent);
    let height = tiers.levels - 1u - i % tiers.levels;
    let span = spans[probes[probe].value];
    let width = 1u << tiers.levels;
    let wanted = node_of(span, select(COVER, PATH, has_extent == 1u), width, 2u * height + side);
    let beside = (width + select(span.start + has_extent - 1u, span.end, side == 1u)) >> height;
    return PathStep(probe, path, i % tiers.levels, catalog_of(tiers, select(wanted, beside, wanted == 0u)), wanted != 0u);
}
