// The first half of a pipeline stage. One invocation takes one item of an old list, and writes its
// ranks in the new samples of both sources to `sample_ranks`. It starts from the item's old
// cross-ranks, so it needs only a few comparisons.
//
// An item is never compared with items of its own source, and ties between sources go to the first.
// So equal keys behave like distinct ones, and the paper's bounds on the gaps still hold.
//
// The host adds files that define `Item`, `precedes` and `lifted`.

#include "cascade/pipeline/task.wgsl"
#include "primitives/merge/arena.wgsl"

// A lower bound on an item's rank in a source's new sample, given its rank in the old sample.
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

    // The bound is exact in the item's own source. In the other source, the old sample is a 4-cover
    // of the new one, so the scan passes at most four items.
    if origin % 2u == 0u {
        while second < task.second.sample.len
            && precedes(sample_item(task, task.second, second), item)
        {
            second++;
        }
    } else {
        while first < task.first.sample.len
            && !precedes(item, sample_item(task, task.first, first))
        {
            first++;
        }
    }
    sample_ranks[i] = first;
    sample_ranks[old.len + i] = second;
}
