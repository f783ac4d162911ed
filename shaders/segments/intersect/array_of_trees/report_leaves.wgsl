// Lists the leaves in the ranges that `search_versions` found, and emits a pair for each. For a
// query from an endpoint, it keeps only the pairs that touch first at that endpoint.
//
// One invocation handles one task of at most 32 leaves, by an in-order traversal. Every inner node
// has two children, so each leaf after the first takes O(1) amortized time.
//
// `src/segments/intersect/array_of_trees.rs` describes the method and its terms.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/intersect/tasks.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/wide_keyed.wgsl"

alias Made = WideKeyed;

// A bound on the tree's height, and so on the depth of the stack.
const MAX_HEIGHT = 32u;

var<uniform> segment_count: u32;
var<storage> segments: array<Segment>;
// The sorted leaves.
var<storage> leaves: array<Endpoint>;
var<storage> versions: array<Version>;

fn main(i: u32) {
    let run = run_of_task(i);
    let query_kind = run.owner / segment_count;
    let number = run.owner % segment_count;
    let segment = segments[number];
    let end = select(segment.a, segment.b, query_kind > 2u);
    // The stack holds the subtrees still to visit. The first descent skips `run.start` leaves.
    var stack: array<u32, MAX_HEIGHT>;
    stack[0] = run.context;
    var depth = 1u;
    var skipped = run.start;
    for (var done = 0u; done < run.len; done++) {
        depth--;
        var version = versions[stack[depth]];
        while version.count > 1u {
            let left = versions[version.left];
            if skipped < left.count {
                stack[depth] = version.right;
                depth++;
                version = left;
            } else {
                skipped -= left.count;
                version = versions[version.right];
            }
        }
        let other = leaves[version.first].id;
        if query_kind == 0u || touches_first(segment, segments[other / 2u], end) {
            emit(i, pair_of(2u * number, other));
        }
    }
}
