// Tests a few candidates of one run.

#include "segments/intersect/filtered.wgsl"
#include "segments/intersect/tasks.wgsl"
#include "shared/keyed.wgsl"

var<uniform> first_task: u32;
var<storage> list: array<Keyed>;
var<storage, read_write> sifted: array<Filtered>;
var<storage, read_write> counts: array<u32>;

fn main(i: u32) {
    let run = share_of(first_task + i);
    var passed = 0u;
    for (var bit = 0u; bit < run.len; bit++) {
        passed |= u32(passes(run, list[run.start + bit])) << bit;
    }
    sifted[i] = Filtered(run.owner, run.start, passed);
    counts[i] = countOneBits(passed);
}
