// Pairs each endpoint's segment with those of a list that may have the endpoint's point.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/leaves/crossing_filter.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"

var<uniform> height: u32;
var<storage> event_point_of: array<u32>;
var<storage> event_points: array<EventPoint>;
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
    let endpoint = endpoints[i];
    if endpoint.phase == DOT && endpoint.id % 2u == 1u {
        return;
    }
    let event_point = event_points[event_point_of[endpoint.id]];
    let node = node_at(max(event_point.gap, 1u) - 1u, height);
    var range = min(walls_of(node), vec2(endpoint_count));
    if search.rule == JOINED {
        range = vec2(i + 1u, event_point.end);
    } else if search.listing != ENDPOINTS {
        range = vec2(starts[node], starts[node + 1u]);
    }
    if search.listing == STAIRS {
        range = stairs_through(endpoint.at, range);
    }
    runs[i] = Run(endpoint.id, i, range.x, range.y - range.x);
}
