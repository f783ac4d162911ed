// Tests a few candidates of one run.

var<uniform> first_task: u32;
var<uniform> run_count: u32;
var<storage> runs: array<Run>;
var<storage> task_starts: array<u32>;
var<storage> list: array<Keyed>;
var<storage, read_write> sifted: array<Sifted>;
var<storage, read_write> counts: array<u32>;

fn main(i: u32) {
    let task = first_task + i;
    var number = 0u;
    var high = run_count;
    while high - number > 1u {
        let middle = (number + high) / 2u;
        if task_starts[middle] <= task { number = middle; } else { high = middle; }
    }
    let run = runs[number];
    let start = run.start + (task - task_starts[number]) * TASK_LEN;
    var passed = 0u;
    for (var bit = 0u; bit < min(TASK_LEN, run.start + run.len - start); bit++) {
        passed |= u32(passes(run, list[start + bit])) << bit;
    }
    sifted[i] = Sifted(run.owner, start, passed);
    counts[i] = countOneBits(passed);
}
