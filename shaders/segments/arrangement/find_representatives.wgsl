// Finds the representative of each crossing: its split point on the lowest-numbered segment through
// it. One invocation handles one split point, and does nothing if that is at an endpoint.
//
// A split point's first cut names the lowest-numbered segment that crosses there. So the
// representative is one step away, or two if it is on this segment or on one that overlaps it.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "segments/arrangement/cut.wgsl"

// The first cut of each split point.
var<storage> split_points: array<Cut>;
// Each cut's split point, by its slot.
var<storage> split_point_of: array<u32>;
// Output: each split point's representative.
var<storage, read_write> representatives: array<u32>;
// Output: 1 for a split point that is its own representative. It must start zeroed.
var<storage, read_write> is_representative: array<u32>;

// The split point at the same crossing on the segment that this one's first cut names.
fn across(split_point: u32) -> u32 {
    return split_point_of[split_points[split_point].slot ^ 1u];
}

fn main(split_point: u32) {
    if split_points[split_point].is_crossing == 1u {
        let next = across(split_point);
        let representative = min(next, across(next));
        representatives[split_point] = representative;
        is_representative[split_point] = u32(representative == split_point);
    }
}
