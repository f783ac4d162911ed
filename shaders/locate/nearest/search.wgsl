// Finds the nearest feature of the map to each point, by branch and bound. An invocation takes one point.
//
// A feature is a vertex, or an edge without its ends. Features are ordered by their exact distance, and
// then by the number of their first vertex. The search goes to the nearer child first, and skips any box
// that is farther than the best feature so far. A trail has a bit for each level above the current
// node, which is set if the other child there is still to be searched.
//
// It stops after a bounded number of iterations, and the host runs it again until every node is 0.

#include "locate/method/grid/run.wgsl"
#include "locate/nearest/bounding_box.wgsl"
#include "shared/exact/feature_distance.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"

const NO_FEATURE = 0xffffffffu;

// A round takes so many steps by bounds alone, and then makes at most one exact comparison. That is
// at most 4 × (1,500 + 5,500) iterations, and Mesa's software drivers allow about 32,000.
const ROUNDS = 4u;
const STEPS = 1500u;

// How far the search of one point has come.
struct QueryState {
    point: Xy,
    // The node to search next, or 0 when the search has ended.
    node: u32,
    trail: u32,
    // In a leaf, the next feature to try: twice a vertex's place in the run, plus one for its edge.
    next_feature: u32,
    // The two vertices of the best feature so far, which are the same if it is a vertex.
    a: u32,
    b: u32,
    polygon: u32,
    padding: vec2<u32>,
}

var<uniform> leaf_count: u32;
// The point (reach, 0). The reach may be infinite.
var<uniform> reach: Xy;
var<storage> vertices: array<Xy>;
var<storage> leaves: array<Leaf>;
var<storage> boxes: array<BoundingBox>;
var<storage, read_write> states: array<QueryState>;

// A feature that is being tried: its vertices and polygon, its distance, and bounds on the square of that.
struct Candidate {
    numbers: vec3<u32>,
    distance: Distance,
    bounds: vec2<u32>,
}

fn candidate_of(point: Xy, numbers: vec3<u32>) -> Candidate {
    let it = Distance(point, vertices[numbers.x], vertices[numbers.y]);
    return Candidate(numbers, it, distance_bounds(it));
}

// The best feature so far, or else the reach.
fn best_of(state: QueryState) -> Candidate {
    if state.a != NO_FEATURE {
        return candidate_of(state.point, vec3(state.a, state.b, state.polygon));
    }
    let origin = Xy(0u, 0u, 0u, 0u);
    let bounds = select(vec2(0xffffffffu), bounds_between(reach, origin), is_finite(reach.xy));
    return Candidate(vec3(NO_FEATURE), Distance(reach, origin, origin), bounds);
}

// A lower bound on the squared distance from a point to a node's box.
fn box_bound(node: u32, point: Xy) -> u32 {
    let it = boxes[node];
    let nearest = select(select(point, it.low, is_less(point, it.low)), it.high, is_less(it.high, point));
    return bounds_between(point, nearest).x;
}

// The order of two distances by their bounds, or by their being one feature twice; or else IN_DOUBT.
fn estimate_order(it: Candidate, best: Candidate) -> i32 {
    let s = it.distance;
    let t = best.distance;
    let is_same = (is_same_point(s.a, t.a) & is_same_point(s.b, t.b)) | (is_same_point(s.a, t.b) & is_same_point(s.b, t.a));
    let order = select(IN_DOUBT, 0, is_same & is_same_point(s.point, t.point));
    let is_nearer = (it.bounds.y < best.bounds.x) | !is_finite(t.point.xy);
    return select(select(order, 1, it.bounds.x > best.bounds.y), -1, is_nearer);
}

fn wins(order: i32, it: Candidate, best: Candidate) -> bool {
    return (order < 0) | ((order == 0) & (it.numbers.x < best.numbers.x));
}

fn main(i: u32) {
    var state = states[i];
    var best = best_of(state);
    let first_leaf = leaf_count;
    for (var rounds = 0u; (rounds < ROUNDS) & (state.node != 0u); rounds++) {
        var it = best;
        var is_in_doubt = false;
        for (var taken = 0u; (taken < STEPS) & (state.node != 0u) & !is_in_doubt; taken++) {
            var is_done = false;
            if state.node < first_leaf {
                let left = box_bound(2u * state.node, state.point);
                let right = box_bound(2u * state.node + 1u, state.point);
                is_done = min(left, right) > best.bounds.y;
                if !is_done {
                    state.node = 2u * state.node + u32(right < left);
                    state.trail = 2u * state.trail + u32(max(left, right) <= best.bounds.y);
                }
            } else {
                let leaf = leaves[state.node - first_leaf];
                let k = state.next_feature / 2u;
                let is_edge = state.next_feature % 2u == 1u;
                it = candidate_of(state.point, vec3(vertex_of(leaf.run, k), vertex_of(leaf.run, k + u32(is_edge)), leaf.polygon));
                let signs = vec2(
                    estimate_dot_sign(state.point, it.distance.a, it.distance.b),
                    estimate_dot_sign(state.point, it.distance.b, it.distance.a),
                );
                let order = estimate_order(it, best);
                if (order != 1) & (!is_edge | all(signs > vec2(0))) {
                    is_in_doubt = (order == IN_DOUBT) | (is_edge & any(signs == vec2(IN_DOUBT)));
                    if !is_in_doubt & wins(order, it, best) {
                        best = it;
                    }
                }
                state.next_feature++;
                is_done = (state.next_feature == 2u * leaf.run.edge_count) | (box_bound(state.node, state.point) > best.bounds.y);
            }
            if is_done {
                // Back up to the nearest level whose other child is still to be searched.
                let levels = firstTrailingBit(state.trail) % 32u;
                state.node = select((state.node >> levels) ^ 1u, 0u, state.trail == 0u);
                state.trail = (state.trail >> levels) & ~1u;
                state.next_feature = 0u;
            }
        }
        if is_in_doubt {
            var order = estimate_order(it, best);
            if order == IN_DOUBT {
                order = compare_distances_exactly(it.distance, best.distance);
            }
            let is_vertex = it.numbers.x == it.numbers.y;
            if wins(order, it, best) & (is_vertex | is_beside(state.point, it.distance.a, it.distance.b)) {
                best = it;
            }
        }
    }
    state.a = best.numbers.x;
    state.b = best.numbers.y;
    state.polygon = best.numbers.z;
    states[i] = state;
}
