// Takes each walker into its next face, and notes the segment that it crosses. One that crosses no more is dropped.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/edge.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/intersect/hammock/perturbation.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/order_wide.wgsl"

alias Made = Walker;

var<storage> walkers: array<Walker>;
var<storage, read_write> pairs: array<WideKeyed>;

// Whether an edge closes in on a segment, and is past its line where it ends.
fn overtakes(edge: Edge, id: u32, role: u32) -> bool {
    let inward = select(-1, 1, role == FLOOR);
    return steeper(segment_of(id), segment_of(edge.id)) == inward
        && (edge.by == NONE || side_of_crossing(vec3(edge.id, edge.by, id)) == inward);
}

fn main(i: u32) {
    var walker = walkers[i];
    let levels = levels_of(walker.node);
    for (var role = FLOOR; role <= CEILING; role++) {
        if walker.level == select(levels.y, levels.x, role == FLOOR) {
            continue;
        }
        let whole = edges_of(walker.floor_side, role);
        var range = whole;
        while range.x < range.y {
            let middle = (range.x + range.y) / 2u;
            if overtakes(edges[middle], walker.id, role) { range.y = middle; } else { range.x = middle + 1u; }
        }
        let other = edges[min(range.x, whole.y - 1u)].id;
        if range.x < whole.y && is_below(other, walker.id, endpoints[walker.last]) == (role == CEILING) {
            walker.level += 2u * role - 1u;
            walker.floor_side = floor_of(range.x, 1u - role);
            let slot = emit(i, walker);
            if counting == 0u {
                pairs[slot] = pair_of(walker.id, other);
            }
            return;
        }
    }
}
