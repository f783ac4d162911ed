// Multilocation: a point's shadow among all segments, from its shadows in the lists on its path
// and among the endpoints of its leaf. It is right for every point before its group's first crossing.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

const SPREAD = 1u;
const GATHER = 2u;
const LEVEL = 3u;

var<uniform> stage: u32;
var<uniform> event_point_count: u32;
var<uniform> level: u32;
var<storage> members: array<Keyed>;
var<storage> event_points: array<EventPoint>;
var<storage> covers: array<u32>;
var<storage> starts: array<u32>;
var<storage> weight_sums: array<u32>;
var<storage, read_write> shadows: array<Shadow>;

fn in_list(event_point: EventPoint, height: u32) -> Shadow {
    let node = node_at(event_point.gap - 1u, height);
    let start = starts[node];
    let end = starts[node + 1u];
    var low = start;
    var high = end;
    while low < high {
        let middle = (low + high) / 2u;
        if side(segment_of(covers[middle]), event_point.at) > 0 { low = middle + 1u; } else { high = middle; }
    }
    var bound = end;
    for (var reach = 1u; high < bound; reach = min(2u * reach, end)) {
        let middle = min(high + reach - 1u, (high + bound) / 2u);
        if side(segment_of(covers[middle]), event_point.at) == 0 { high = middle + 1u; } else { bound = middle; }
    }

    var found = NO_SHADOW;
    if low > start {
        found.nearest.x = covers[low - 1u];
    }
    if high < end {
        found.nearest.y = covers[high];
    }
    if low < high {
        found.through = vec2(covers[low], covers[high - 1u]);
    }
    found.weights = vec2(weight_sums[low] - weight_sums[start], weight_sums[end] - weight_sums[high]);
    return found;
}

// A bit for each endpoint of the leaf whose segment is present at the point.
fn present_at(event_point: EventPoint, first: u32) -> u32 {
    var present = 0u;
    for (var position = first; position < min(endpoint_count, first + SLAB_LEN); position++) {
        let other = endpoints[position].other;
        let is_present = (position < event_point.gap) != (other < event_point.gap);
        present |= u32(is_present && (other < first || other > position)) << (position - first);
    }
    return present;
}

fn of_endpoint(event_point: EventPoint, position: u32) -> Shadow {
    let id = left_id(endpoints[position], position);
    let place = side(segment_of(id), event_point.at);
    let is_there = vec2(place) == vec2(1, -1);
    return Shadow(select(vec2(NONE), vec2(id), is_there), vec2(select(NONE, id, place == 0)), vec2<u32>(is_there) * weight_of(id));
}

// Those through the point all meet there, so their far ends decide.
fn leaves_below(first: u32, second: u32) -> bool {
    let place = side(segment_of(first), segment_of(second).b);
    return select(place > 0, first < second, place == 0);
}

// The part's first side against the first side of what is found; `is_upper` says which that is.
fn joined_side(event_point: EventPoint, found: Shadow, part: Shadow, is_upper: bool) -> Shadow {
    var both = found;
    let wall = Endpoint(event_point.at, 0u, DOT, 0u, 0u);
    if part.nearest.x != NONE && (found.nearest.x == NONE || is_below(found.nearest.x, part.nearest.x, wall) != is_upper) {
        both.nearest.x = part.nearest.x;
    }
    if part.through.x != NONE && (found.through.x == NONE || leaves_below(found.through.x, part.through.x) == is_upper) {
        both.through.x = part.through.x;
    }
    both.weights.x += part.weights.x;
    return both;
}

fn flipped(shadow: Shadow) -> Shadow {
    return Shadow(shadow.nearest.yx, shadow.through.yx, shadow.weights.yx);
}

fn joined(event_point: EventPoint, found: Shadow, part: Shadow) -> Shadow {
    var both = found;
    var other = part;
    for (var i = 0u; i < 2u; i++) {
        both = flipped(joined_side(event_point, both, other, i == 1u));
        other = flipped(other);
    }
    return both;
}

fn main(id: u32) {
    var i = id;
    if stage == LEVEL {
        i = members[id].value;
    }
    let event_point = event_points[i % event_point_count];
    // The heights and then the endpoints are one loop, so that each function is inlined once.
    let heights = firstLeadingBit(width);
    let first = (event_point.gap - 1u) / SLAB_LEN * SLAB_LEN;
    var lists = select(vec2(0u, heights), i / event_point_count + vec2(0u, 1u), stage == SPREAD);
    var found = NO_SHADOW;
    if stage == LEVEL {
        lists = vec2(level, min(heights, level + 1u));
        if level + 1u < heights {
            found = shadows[i];
        }
    }
    var present = 0u;
    if stage != SPREAD && level == 0u && event_point.gap > 0u {
        present = present_at(event_point, first);
    }
    for (var k = lists.x; (k < lists.y || present != 0u) && event_point.gap > 0u; k++) {
        var part: Shadow;
        if k >= lists.y {
            part = of_endpoint(event_point, first + firstTrailingBit(present));
            present &= present - 1u;
        } else if stage == GATHER {
            part = shadows[event_point_count * (k + 1u) + i];
        } else {
            part = in_list(event_point, k);
        }
        if any((part.nearest & part.through) != vec2(NONE)) {
            found = joined(event_point, found, part);
        }
    }
    shadows[select(i, event_point_count + i, stage == SPREAD)] = found;
}
