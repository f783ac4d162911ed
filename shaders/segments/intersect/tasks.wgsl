// Finds the candidates that an invocation is to test. Each run of candidates is cut into tasks of
// at most `TASK_LEN`, and the tasks of all the runs are numbered in order.

#include "segments/intersect/candidates.wgsl"

var<uniform> run_count: u32;
// The runs, of which there are `run_count`.
var<storage> runs: array<CandidateRun>;
// The number of each run's first task.
var<storage> task_starts: array<u32>;

// The part of a run that one task tests, found by binary search.
fn run_of_task(task: u32) -> CandidateRun {
    var number = 0u;
    var high = run_count;
    while high - number > 1u {
        let middle = (number + high) / 2u;
        if task_starts[middle] <= task { number = middle; } else { high = middle; }
    }
    let run = runs[number];
    let skipped = (task - task_starts[number]) * TASK_LEN;
    return CandidateRun(
        run.owner,
        run.context,
        run.start + skipped,
        min(TASK_LEN, run.len - skipped),
    );
}
