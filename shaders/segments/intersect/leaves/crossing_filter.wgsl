// A pair filter that accepts two segments if they cross within one leaf's slab. The run's `context`
// is the position of an endpoint of its owner in that leaf.
//
// `src/segments/intersect/leaves.rs` describes the whole search.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

// 1 if the candidates come from `list_endpoints`. Their keys then show which to skip.
var<uniform> lists_endpoints: u32;

fn passes(run: CandidateRun, candidate: Keyed) -> bool {
    let group = endpoints[run.context].group;
    if lists_endpoints == 1u && candidate.key != group {
        return false;
    }
    let s = segment_of(run.owner);
    let t = segment_of(candidate.value);
    let sides = sides_of(s, t);
    let walls = walls_of(node_at(run.context, 0u));
    // They must have crossed by the right wall, but not by the left one. A wall in another
    // group is before or after everything in this group, so it needs no test.
    var is_within = is_crossing(sides);
    for (var i = 0u; i < 2u && is_within; i++) {
        let wall = select(walls.x, walls.y, i == 1u);
        if wall < endpoint_count && endpoints[wall].group == group {
            let endpoint = endpoints[wall];
            is_within = has_crossed(s, t, sides.y, endpoint.at, is_after(endpoint)) == (i == 1u);
        }
    }
    return is_within;
}
