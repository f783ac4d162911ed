// The paths that probes take down the tree over an index's last axis, one step at a time.
//
// A point among intervals has one path, and wants the catalog of every node on it. An interval
// among points has two, to the leaves just outside it, and wants the siblings that lie between
// them. A step visits the wanted sibling if there is one, and otherwise the node on the path.

#include "cascade/cooperative/tiers.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

var<uniform> tiers: Tiers;
// 1 if the items are intervals and the queries are points, and 0 for the reverse.
var<uniform> has_extent: u32;
// The values are the queries' numbers.
var<storage> probes: array<Keyed>;
// Each query's span on the last axis.
var<storage> spans: array<Span>;

struct PathStep {
    probe: u32,
    // The index of its path, among the paths of all the probes.
    path: u32,
    // Its index within that path.
    depth: u32,
    // The catalog that it visits.
    catalog: u32,
    // Whether that catalog's items belong to the answer.
    is_wanted: bool,
}

// Step `i`, when the steps of all the paths are listed path by path.
fn step_at(i: u32) -> PathStep {
    let path = i / tiers.levels;
    let probe = path / (2u - has_extent);
    let side = path % (2u - has_extent);
    let height = tiers.levels - 1u - i % tiers.levels;
    let span = spans[probes[probe].value];
    let width = 1u << tiers.levels;
    let wanted = node_of(span, select(COVER, PATH, has_extent == 1u), width, 2u * height + side);
    let beside = (width + select(span.start + has_extent - 1u, span.end, side == 1u)) >> height;
    return PathStep(
        probe,
        path,
        i % tiers.levels,
        catalog_of(tiers, select(wanted, beside, wanted == 0u)),
        wanted != 0u,
    );
}
