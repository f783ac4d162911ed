// What one list does in one stage of the pipeline.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/sample.wgsl"

struct Feed {
    sample: Sample,
    old_start: u32,
    old_stride: u32,
}

struct Task {
    first: Feed,
    second: Feed,
    old_start: u32,
    old_len: u32,
    start: u32,
    list: u32,
    tag: u32,
}

// The slots of the last stage's lists.
struct Span {
    start: u32,
    len: u32,
}

var<uniform> old: Span;
var<storage> tasks: array<Task>;
var<storage, read_write> forward: array<u32>;
var<storage, read_write> cuts: array<u32>;

// An item of a source's sample, as this list sees it.
fn offered(task: Task, feed: Feed, index: u32) -> Item {
    return lifted(items[slot_of(feed.sample, index)], task.tag);
}
