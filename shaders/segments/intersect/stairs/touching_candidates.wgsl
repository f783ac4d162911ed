// Pairs each tip's segment with those of a list that may have the tip's point.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/stairs/slab_filter.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"

var<uniform> height: u32;
var<storage> stop_of: array<u32>;
var<storage> stops: array<Stop>;
var<storage> list: array<Keyed>;
var<storage> starts: array<u32>;
var<storage, read_write> runs: array<Run>;

fn stairs_through(point: Xy, range: vec2<u32>) -> vec2<u32> {
    var found = range.xx;
    for (var least = 1; least >= 0; least--) {
        var low = found.y;
        var high = range.y;
        while low < high {
            let middle = (low + high) / 2u;
            if side(segment_of(list[middle].value), point) >= least { low = middle + 1u; } else { high = middle; }
        }
        found = vec2(found.y, low);
    }
    return found;
}

fn main(i: u32) {
    let tip = tips[i];
    if tip.phase == DOT && tip.id % 2u == 1u {
        return;
    }
    let stop = stops[stop_of[tip.id]];
    let node = node_at(max(stop.gap, 1u) - 1u, height);
    var range = min(walls_of(node), vec2(tip_count));
    if search.rule == JOINED {
        range = vec2(i + 1u, stop.end);
    } else if search.listing != TIPS {
        range = vec2(starts[node], starts[node + 1u]);
    }
    if search.listing == STAIRS {
        range = stairs_through(tip.at, range);
    }
    runs[i] = Run(tip.id, i, range.x, range.y - range.x);
}
