// Joins each split point to the next one on its segment, and lists the crossings. One invocation
// handles one split point.
//
// The first vertices are the event points, and the crossings follow them.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "segments/arrangement/cut.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> split_point_count: u32;
var<uniform> event_point_count: u32;
// The first cut of each split point, in order along each segment.
var<storage> split_points: array<Cut>;
// The event point of each endpoint, by its id.
var<storage> event_point_of: array<u32>;
// For a split point at a crossing, the one that stands for that crossing.
var<storage> representatives: array<u32>;
// For each split point, how many representatives come before it.
var<storage> slots: array<u32>;
// Output: the left vertex in `high`, the right one in `low`, and the segment in `value`. A
// segment's last split point writes a placeholder of all ones.
var<storage, read_write> edges: array<WideKeyed>;
// Output: one cut for each crossing.
var<storage, read_write> crossings: array<Cut>;

fn vertex_of(split_point: u32) -> u32 {
    if split_points[split_point].is_crossing == 0u {
        return event_point_of[split_points[split_point].by];
    }
    return event_point_count + slots[representatives[split_point]];
}

fn main(split_point: u32) {
    let cut = split_points[split_point];
    if cut.is_crossing == 1u && representatives[split_point] == split_point {
        crossings[slots[split_point]] = cut;
    }
    var edge = WideKeyed(~0u, ~0u, ~0u);
    if split_point + 1u < split_point_count
        && split_points[split_point + 1u].segment == cut.segment {
        edge = WideKeyed(vertex_of(split_point + 1u), vertex_of(split_point), cut.segment);
    }
    edges[split_point] = edge;
}
