// Tests points against some facets of cells, by a ray straight down.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/space.wgsl"
#include "shared/exact/wide.wgsl"
#include "spatial/complex.wgsl"

struct Trial {
    point: u32,
    start: u32,
    end: u32,
    state: u32,
}

const FACETS_PER_STEP = 16u;
const ODD = 1u;
const TOUCHED = 2u;

var<storage> points: array<Vertex>;
var<storage, read_write> trials: array<Trial>;

fn is_between(a: F64, b: F64, c: F64, value: F64) -> bool {
    let at = ordinal(value);
    let under = vec3(less64(at, ordinal(a)), less64(at, ordinal(b)), less64(at, ordinal(c)));
    let over = vec3(less64(ordinal(a), at), less64(ordinal(b), at), less64(ordinal(c), at));
    return !all(under) && !all(over);
}

// The view from above, and then from two sides.
fn seen(vertex: Vertex, view: u32) -> Xy {
    return select(vertex.xy, Xy(select(vertex.xy.xy, vertex.xy.zw, view == 2u), vertex.z), view > 0u);
}

fn verdict_of(facet: Facet, point: Vertex) -> u32 {
    var corners = array(vertices[facet.corners.x], vertices[facet.corners.y], vertices[facet.corners.z]);
    var from_above = vec3(0);
    var nudged = vec3(0);
    for (var view = 0u; view < 3u && all(from_above == vec3(0)); view++) {
        let at = seen(point, view);
        var flat = array(seen(corners[0], view), seen(corners[1], view), seen(corners[2], view));
        if !is_between(flat[0].xy, flat[1].xy, flat[2].xy, at.xy) || !is_between(flat[0].zw, flat[1].zw, flat[2].zw, at.zw) {
            return 0u;
        }
        var sides = vec3(0);
        for (var k = 0u; k < 3u; k++) {
            let next = flat[(k + 1u) % 3u];
            sides[k] = orient(flat[k], next, at);
            nudged[k] = select(sides[k], select(-1, 1, less128(sweep_key(flat[k]), sweep_key(next))), sides[k] == 0);
        }
        if any(sides < vec3(0)) && any(sides > vec3(0)) {
            return 0u;
        }
        from_above = select(from_above, sides, view == 0u);
    }
    let facing = sign(from_above.x + from_above.y + from_above.z);
    if facing == 0 {
        return TOUCHED;
    }
    let height = facing * orient_in_space(corners[0], corners[1], corners[2], point);
    return select(u32(height > 0 && all(nudged == vec3(facing))), TOUCHED, height == 0);
}

fn main(i: u32) {
    var trial = trials[i];
    let point = points[trial.point];
    let end = min(trial.end, trial.start + FACETS_PER_STEP);
    for (; trial.start < end && trial.state < TOUCHED; trial.start++) {
        trial.state ^= verdict_of(facets[trial.start], point);
    }
    trials[i] = trial;
}
