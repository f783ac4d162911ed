// Counts the tasks that each run of candidates is cut into. One invocation handles one run.

#include "segments/intersect/candidates.wgsl"

// The runs of candidates.
var<storage> runs: array<CandidateRun>;
// Output: each run's length divided by `TASK_LEN`, rounded up.
var<storage, read_write> task_counts: array<u32>;

fn main(i: u32) {
    task_counts[i] = (runs[i].len + TASK_LEN - 1u) / TASK_LEN;
}
