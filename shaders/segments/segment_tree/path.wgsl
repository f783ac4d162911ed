// Joins a point's shadows in several sets of segments into its shadow among all of them.
//
// Every segment that is present at a point is either in a Cover list on the path from the point's
// leaf to the root, or has an endpoint in that leaf.
//
// The kernel that includes this file defines `shadow_at_height(i, event_point, height)`, which
// gives the shadow of point number `i` in one of those lists.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/shadow.wgsl"
#include "segments/segment_tree/slab.wgsl"

// A mask of the endpoints whose segments are present at the point, in the leaf that starts at
// position `first`. A segment with both ends there gets one bit. Making the mask first saves a
// branch for each segment that is absent.
fn present_at(event_point: EventPoint, first: u32) -> u32 {
    var present = 0u;
    for (var position = first; position < min(endpoint_count, first + SLAB_LEN); position++) {
        let other = endpoints[position].other;
        let is_present = (position < event_point.gap) != (other < event_point.gap);
        present |= u32(is_present && (other < first || other > position)) << (position - first);
    }
    return present;
}

// The point's shadow on the single segment that has an endpoint at `position`.
fn shadow_of_one(event_point: EventPoint, position: u32) -> Shadow {
    let id = left_id(endpoints[position], position);
    let place = side(segment_of(id), event_point.at);
    let is_there = vec2(place) == vec2(1, -1);
    return Shadow(select(vec2(NONE), vec2(id), is_there), vec2(select(NONE, id, place == 0)), vec2<u32>(is_there) * weight_of(id));
}

// Whether `first` is below `second` just after a point that both pass through. Since they meet
// there, their right ends decide.
fn leaves_below(first: u32, second: u32) -> bool {
    let place = side(segment_of(first), segment_of(second).b);
    return select(place > 0, first < second, place == 0);
}

// Joins the first component of each field. That is the side below the point, or the side above it
// if `is_upper`, in which case both shadows have been flipped.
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

// Swaps the two sides, so that one inlined copy of `joined_side` serves both.
fn flipped(shadow: Shadow) -> Shadow {
    return Shadow(shadow.nearest.yx, shadow.through.yx, shadow.weights.yx);
}

// The shadow among the segments of both `found` and `part`.
fn joined(event_point: EventPoint, found: Shadow, part: Shadow) -> Shadow {
    var both = found;
    var other = part;
    for (var i = 0u; i < 2u; i++) {
        both = flipped(joined_side(event_point, both, other, i == 1u));
        other = flipped(other);
    }
    return both;
}

// Joins to `known` the point's shadows in the lists at a range of heights. If that range starts at
// 0, it also joins the segments that end in the point's leaf. No segment is present in gap 0, which
// has no leaf.
fn joined_along_path(i: u32, event_point: EventPoint, heights: vec2<u32>, known: Shadow) -> Shadow {
    var found = known;
    if event_point.gap == 0u {
        return found;
    }
    let first = (event_point.gap - 1u) / SLAB_LEN * SLAB_LEN;
    var present = 0u;
    if heights.x == 0u {
        present = present_at(event_point, first);
    }
    // One loop takes the heights and then the leaf's segments, so that `joined` is inlined once.
    for (var height = heights.x; height < heights.y || present != 0u; height++) {
        var part: Shadow;
        if height < heights.y {
            part = shadow_at_height(i, event_point, height);
        } else {
            part = shadow_of_one(event_point, first + firstTrailingBit(present));
            present &= present - 1u;
        }
        if any((part.nearest & part.through) != vec2(NONE)) {
            found = joined(event_point, found, part);
        }
    }
    return found;
}
