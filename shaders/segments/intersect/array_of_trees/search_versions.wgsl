// Finds the range of leaves that a query meets, in the version of the tree at the query's time. One
// invocation handles one query.
//
// Invocation `i` belongs to segment `i % segment_count`, and the quotient is the kind of query:
//
// - 0 asks which horizontal segments it crosses, if it is vertical.
// - 1 and 2 ask which vertical and which horizontal segments have its first endpoint inside them.
// - 3 and 4 ask the same for its second endpoint.
//
// `src/segments/intersect/array_of_trees.rs` describes the method and its terms.

#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/order_endpoint.wgsl"

var<uniform> segment_count: u32;
// Where the root's events start in `events`.
var<uniform> first_event: u32;
// Where the root's versions start in `versions`.
var<uniform> first_version: u32;
var<storage> segments: array<Segment>;
// The sorted leaves.
var<storage> leaves: array<Endpoint>;
var<storage> events: array<Endpoint>;
var<storage> versions: array<Version>;
// Output: a range of the leaves that are present in one version. The owner is the query's number,
// and the context is that version's index. It must start zeroed.
var<storage, read_write> runs: array<CandidateRun>;

// How many of the leaves that are present in version `root` come before `key`.
fn rank(root: u32, key: Endpoint) -> u32 {
    var range = vec2(0u, segment_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if precedes(leaves[middle], key) { range.x = middle + 1u; } else { range.y = middle; }
    }
    var version = versions[root];
    var before = 0u;
    while version.count > 1u {
        let right = versions[version.right];
        before += select(0u, version.count - right.count, right.first < range.x);
        version = versions[select(version.left, version.right, right.first < range.x)];
    }
    return before + select(0u, version.count, version.first < range.x);
}

fn main(i: u32) {
    let query_kind = i / segment_count;
    let segment = segments[i % segment_count];
    if (query_kind == 0u && axis_of(segment) != 1u)
        || (query_kind > 2u && all(segment.a == segment.b)) {
        return;
    }
    let axis = query_kind % 2u;
    let low = select(segment.a, segment.b, query_kind > 2u);
    let now = coordinate_key(low, axis, 0u, DOT);
    var range = vec2(0u, 2u * segment_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if precedes(events[first_event + middle], now) {
            range.x = middle + 1u;
        } else {
            range.y = middle;
        }
    }
    if range.x > 0u {
        let root = first_version + range.x - 1u;
        // A crossing excludes the ends of the query's range, and a touch includes its one point.
        let high = select(low, segment.b, query_kind == 0u);
        let phases = select(vec2(ENDS, STARTS), vec2(STARTS, ENDS), query_kind == 0u);
        let start = rank(root, coordinate_key(low, axis, 1u, phases.x));
        let end = rank(root, coordinate_key(high, axis, 1u, phases.y));
        runs[i] = CandidateRun(i, root, start, end - start);
    }
}
