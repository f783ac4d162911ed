// Tests which segments on a range of levels have an endpoint of the run's owner inside them. If a
// pair has several such endpoints, only the first counts.
//
// One invocation handles one task of at most 32 levels. The run's `context` is the position of an
// endpoint at that point.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/intersect/tasks.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/wide_keyed.wgsl"

alias Made = WideKeyed;

fn main(i: u32) {
    let run = run_of_task(i);
    let point = endpoints[run.context].at;
    for (var level = run.start; level < run.start + run.len; level++) {
        let other = id_at(level, run.context);
        if touches_first(segment_of(run.owner), segment_of(other), point) {
            emit(i, pair_of(run.owner, other));
        }
    }
}
