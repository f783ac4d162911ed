// Counts the invocations that each run needs.

#include "segments/intersect/candidates.wgsl"

var<storage> runs: array<Run>;
var<storage, read_write> task_counts: array<u32>;

fn main(i: u32) {
    task_counts[i] = (runs[i].len + TASK_LEN - 1u) / TASK_LEN;
}
