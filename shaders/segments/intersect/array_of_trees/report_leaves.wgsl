// Lists a share of a run of leaves. Every inner node has two children, so after the first leaf each takes O(1).

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/intersect/tasks.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/order_wide.wgsl"

alias Made = WideKeyed;

const MAX_HEIGHT = 32u;

var<uniform> segment_count: u32;
var<storage> segments: array<Segment>;
var<storage> leaves: array<Endpoint>;
var<storage> versions: array<Version>;

fn main(i: u32) {
    let run = share_of(i);
    let role = run.owner / segment_count;
    let number = run.owner % segment_count;
    let segment = segments[number];
    let end = select(segment.a, segment.b, role > 2u);
    // The subtrees that are still to come, and how many leaves to pass over first.
    var stack: array<u32, MAX_HEIGHT>;
    stack[0] = run.place;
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
        if role == 0u || touches_first(segment, segments[other / 2u], end) {
            emit(i, pair_of(2u * number, other));
        }
    }
}
