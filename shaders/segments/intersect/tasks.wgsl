// Shares runs of candidates among invocations.

#include "segments/intersect/candidates.wgsl"

var<uniform> run_count: u32;
var<storage> runs: array<Run>;
var<storage> task_starts: array<u32>;

// A task's part of its run.
fn share_of(task: u32) -> Run {
    var number = 0u;
    var high = run_count;
    while high - number > 1u {
        let middle = (number + high) / 2u;
        if task_starts[middle] <= task { number = middle; } else { high = middle; }
    }
    let run = runs[number];
    let skipped = (task - task_starts[number]) * TASK_LEN;
    return Run(run.owner, run.place, run.start + skipped, min(TASK_LEN, run.len - skipped));
}
