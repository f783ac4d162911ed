// Finds the levels that pass through each tip's point. There is an invocation for each height and tip.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

var<storage> stop_of: array<u32>;
var<storage> stops: array<Stop>;
var<storage, read_write> runs: array<Run>;

fn main(i: u32) {
    let tip = tips[i % tip_count];
    if tip.phase == DOT && tip.id % 2u == 1u {
        return;
    }
    let stop = stops[stop_of[tip.id]];
    let place = min(stop.gap, stop.end - 1u);
    let levels = levels_of(node_at(max(stop.gap, 1u) - 1u, i / tip_count));
    var found = levels.xx;
    for (var least = 1; least >= 0; least--) {
        var range = vec2(found.y, levels.y);
        while range.x < range.y {
            let middle = (range.x + range.y) / 2u;
            if side(segment_of(id_at(middle, place)), tip.at) >= least { range.x = middle + 1u; } else { range.y = middle; }
        }
        found = vec2(found.y, range.x);
    }
    runs[i] = Run(tip.id, place, found.x, found.y - found.x);
}
