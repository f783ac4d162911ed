// The tests of the pairs that the tree of slabs finds. A run's place is an endpoint of its owner.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

const PROVEN = 0u;
const CROSSING = 1u;
const TOUCHING = 2u;
const JOINED = 3u;

const STAIRS = 0u;
const REST = 1u;
const ENDPOINTS = 2u;

struct Search {
    rule: u32,
    listing: u32,
}

var<uniform> search: Search;

// A wall in another group is before or after everything in this one.
fn crosses_in_leaf(s: Segment, t: Segment, position: u32, group: u32) -> bool {
    let sides = sides_of(s, t);
    let walls = walls_of(node_at(position, 0u));
    var is_due = is_crossing(sides);
    for (var i = 0u; i < 2u && is_due; i++) {
        let wall = select(walls.x, walls.y, i == 1u);
        if wall < endpoint_count && endpoints[wall].group == group {
            is_due = has_crossed(s, t, sides.y, endpoints[wall].at, is_after(endpoints[wall])) == (i == 1u);
        }
    }
    return is_due;
}

fn passes(run: Run, candidate: Keyed) -> bool {
    if search.rule == PROVEN {
        return true;
    }
    let endpoint = endpoints[run.place];
    if search.listing == ENDPOINTS && search.rule != JOINED && candidate.key != endpoint.group {
        return false;
    }
    let s = segment_of(run.owner);
    let t = segment_of(candidate.value);
    if search.rule == CROSSING {
        return crosses_in_leaf(s, t, run.place, endpoint.group);
    }
    if search.rule == TOUCHING {
        return touches_first(s, t, endpoint.at);
    }
    if all(t.a == t.b) && candidate.value % 2u == 1u {
        return false;
    }
    let kind = meeting(s, t);
    return kind == JOINT || (kind == SAME && endpoint.phase > DOT);
}
