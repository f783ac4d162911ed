// Predicates under a symbolic perturbation, which puts a hammock's segments in general position.
//
// Each segment is taken to be raised by an infinitesimal that is far larger than those of all
// lower-numbered segments. Then no two segments overlap, and no three meet in a point.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/exact/crossing_side.wgsl"
#include "shared/exact/orientation.wgsl"

// 1 if t is steeper than s, -1 if it is less steep, and 0 if they are parallel.
fn steeper(s: Segment, t: Segment) -> i32 {
    return turn(s.a, s.b, t.a, t.b);
}

// 1 if the first two segments cross above the line of the third, and -1 if they cross below it. If
// all three meet in a point, the highest-numbered segment whose raising has an effect decides.
fn side_of_crossing(ids: vec3<u32>) -> i32 {
    // A loop keeps the code small, since compilers inline every call.
    var turns = vec3(0);
    for (var i = 0u; i < 3u; i++) {
        let s = segment_of(select(ids.z, ids.x, i == 0u));
        let t = segment_of(select(ids.y, ids.x, i == 2u));
        turns = vec3(turns.yz, steeper(s, t));
    }
    let line = segment_of(ids.z);
    let found = crossing_side(segment_of(ids.x), segment_of(ids.y), line.a, line.b) * turns.x;
    // Raising one of the two moves their crossing along the other.
    let effects = vec3(turns.x * turns.y, -turns.x * turns.z, -1);
    let moving = select(vec3(0u), ids + 1u, effects != vec3(0));
    let highest = max(max(moving.x, moving.y), moving.z);
    return select(
        found,
        dot(select(vec3(0), effects, moving == vec3(highest)), vec3(1)),
        found == 0,
    );
}
