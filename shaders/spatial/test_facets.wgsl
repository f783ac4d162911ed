// Tests points against cells, by counting the facets that a ray straight down crosses. That is
// exact for any closed surface, so a cell whose corners were rounded need not be quite convex.
//
// One invocation advances one test by at most `max_facets` facets. The host runs the step
// until all the tests are done.
//
// `src/spatial/` describes the algorithm and its terms.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/space.wgsl"
#include "shared/exact/wide.wgsl"
#include "spatial/complex.wgsl"

// The test of one point against a range of facets.
struct RayTest {
    // An index into `points`.
    point: u32,
    // The facets from `start` up to `end` are still to be tested.
    start: u32,
    end: u32,
    // The result so far, made of the bits `ODD` and `TOUCHED`.
    state: u32,
}

// The ray has crossed an odd number of facets.
const ODD = 1u;
// The point is on a facet, which ends the test.
const TOUCHED = 2u;

// The most facets that one invocation tests, which keeps its loops within the driver's limit.
var<uniform> max_facets: u32;
// The query points.
var<storage> points: array<Vertex>;
// The tests, which this step advances.
var<storage, read_write> ray_tests: array<RayTest>;

// Whether `value` is within the range of `a`, `b` and `c`.
fn is_between(a: F64, b: F64, c: F64, value: F64) -> bool {
    let at = ordinal(value);
    let under = vec3(less64(at, ordinal(a)), less64(at, ordinal(b)), less64(at, ordinal(c)));
    let over = vec3(less64(ordinal(a), at), less64(ordinal(b), at), less64(ordinal(c), at));
    return !all(under) && !all(over);
}

// A vertex projected onto the xy plane for view 0, the xz plane for 1, and the yz plane for 2.
fn seen(vertex: Vertex, view: u32) -> Xy {
    return select(vertex.xy, Xy(select(vertex.xy.xy, vertex.xy.zw, view == 2u), vertex.z), view > 0u);
}

// `TOUCHED` if the point is on the facet, `ODD` if its ray crosses the facet, and otherwise 0.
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
            let side = orient(flat[k], next, at);
            let tie = select(-1, 1, less128(sweep_key(flat[k]), sweep_key(next)));
            // DirectX's compiler FXC cannot write to a vector at an index that varies.
            let is_kth = vec3(0u, 1u, 2u) == vec3(k);
            sides = select(sides, vec3(side), is_kth);
            nudged = select(nudged, vec3(select(side, tie, side == 0)), is_kth);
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
    var ray_test = ray_tests[i];
    let point = points[ray_test.point];
    let end = min(ray_test.end, ray_test.start + max_facets);
    for (; ray_test.start < end && ray_test.state < TOUCHED; ray_test.start++) {
        ray_test.state ^= verdict_of(facets[ray_test.start], point);
    }
    ray_tests[i] = ray_test;
}
