// The first half of a stage: ranks each item of an old list in the new samples of both its sources.

#include "cascade/pipeline/task.wgsl"
#include "primitives/merge/arena.wgsl"

// A lower bound on the rank in a new sample, from the rank in the old one.
fn rank_bound(source: SourceSample, old_rank: u32) -> u32 {
    var rank = old_rank * source.old_stride;
    if rank > 0u && source.old_start != source.sample.start {
        rank = next_ranks[source.old_start + rank - 1u];
    }
    return rank / source.sample.stride;
}

fn main(i: u32) {
    let slot = old.start + i;
    let origin = origins[slot];
    let task = tasks[origin / 2u];
    let item = items[slot];
    let rank = ranks[slot];
    var first = rank_bound(task.first, rank);
    var second = rank_bound(task.second, slot + 1u - task.old_start - rank);

    // The bound is exact for the item's own source. The other's old sample is a 4-cover of its new one.
    if origin % 2u == 0u {
        while second < task.second.sample.len && precedes(sample_item(task, task.second, second), item) {
            second++;
        }
    } else {
        while first < task.first.sample.len && !precedes(item, sample_item(task, task.first, first)) {
            first++;
        }
    }
    sample_ranks[i] = first;
    sample_ranks[old.len + i] = second;
}
