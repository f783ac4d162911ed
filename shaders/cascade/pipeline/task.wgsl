// The arguments of both kernels of a pipeline stage. A stage replaces each active node's *old list*
// by a *new list*, which is the merge of the current samples of the node's two sources.
//
// The host adds a file that defines `Item` and `precedes`, and a file that defines
// `lifted(item, tag)`, which gives the item that stands for `item` in a list.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/sample.wgsl"

// A source's sample in this stage, and how it was sampled in the stage before.
struct SourceSample {
    sample: Sample,
    // Where the source's list started one stage earlier. It equals `sample.start` if that list has
    // not been rebuilt since.
    old_start: u32,
    // The stride of the sample one stage earlier.
    old_stride: u32,
}

// One node's merge in this stage.
struct Task {
    first: SourceSample,
    second: SourceSample,
    // The first slot of the node's old list.
    old_start: u32,
    old_len: u32,
    // The first slot of its new list.
    start: u32,
    // The list number to record in `origins`. For an incomplete list it is the index of the node's
    // task in the next stage, which is how its items will find that task.
    list: u32,
    // The word that is passed to `lifted` with each item.
    tag: u32,
}

// Consecutive slots of the arena.
struct SlotRange {
    start: u32,
    len: u32,
}

// The slots of all the old lists.
var<uniform> old: SlotRange;
// One for each node that is active in this stage.
var<storage> tasks: array<Task>;
// For the slot of an old item, how many items of the list that replaced its own come at or before
// it. `merge_samples` writes it, and the next stage's `rank_samples` reads it.
var<storage, read_write> next_ranks: array<u32>;
// Each old item's rank in the new first sample, followed by each one's rank in the new second
// sample. `rank_samples` writes it, and `merge_samples` reads it.
var<storage, read_write> sample_ranks: array<u32>;

// The item at `index` in a source's sample, lifted into the task's list.
fn sample_item(task: Task, source: SourceSample, index: u32) -> Item {
    return lifted(items[slot_of(source.sample, index)], task.tag);
}
