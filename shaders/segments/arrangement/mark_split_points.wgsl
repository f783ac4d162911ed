// Records the split point of each cut. A split point is all the cuts at one point of one segment.
// One invocation handles one cut.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "segments/arrangement/cut.wgsl"

// The cuts, in order along each segment.
var<storage> cuts: array<Cut>;
// For each cut, how many split points begin before it.
var<storage> slots: array<u32>;
// Output: each cut's split point, by its slot.
var<storage, read_write> split_point_of: array<u32>;

fn main(i: u32) {
    split_point_of[cuts[i].slot] = slots[i + 1u] - 1u;
}
