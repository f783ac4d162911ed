// What one list does in one stage of the pipeline.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/sample.wgsl"

struct SourceSample {
    sample: Sample,
    old_start: u32,
    old_stride: u32,
}

struct Task {
    first: SourceSample,
    second: SourceSample,
    old_start: u32,
    old_len: u32,
    start: u32,
    list: u32,
    tag: u32,
}

// The slots of the last stage's lists.
struct SlotRange {
    start: u32,
    len: u32,
}

var<uniform> old: SlotRange;
var<storage> tasks: array<Task>;
var<storage, read_write> next_ranks: array<u32>;
var<storage, read_write> sample_ranks: array<u32>;

// An item of a source's sample, as this list sees it.
fn sample_item(task: Task, source: SourceSample, index: u32) -> Item {
    return lifted(items[slot_of(source.sample, index)], task.tag);
}
