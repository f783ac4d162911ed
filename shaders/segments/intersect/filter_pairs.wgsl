// Tests candidate pairs. One invocation handles one task, which is at most 32 candidates of one
// run.
//
// The host chooses the test. In WGSL it adds a file that defines `fn passes(run: CandidateRun,
// candidate: Keyed) -> bool`.

#include "segments/intersect/filtered.wgsl"
#include "segments/intersect/tasks.wgsl"
#include "shared/keyed.wgsl"

// The task of invocation 0, since tasks are run in batches.
var<uniform> first_task: u32;
// The list that the runs are ranges of. Each value is a segment's id.
var<storage> list: array<Keyed>;
// Output: which candidates of each task passed.
var<storage, read_write> filtered: array<Filtered>;
// Output: how many did.
var<storage, read_write> counts: array<u32>;

fn main(i: u32) {
    let run = run_of_task(first_task + i);
    var passed = 0u;
    for (var bit = 0u; bit < run.len; bit++) {
        passed |= u32(passes(run, list[run.start + bit])) << bit;
    }
    filtered[i] = Filtered(run.owner, run.start, passed);
    counts[i] = countOneBits(passed);
}
