// Tests which segments on a range of levels cross the run's owner within a strip. They cross if
// their order differs at its two walls.
//
// One invocation handles one task of at most 32 levels. The run's `context` is the strip, and each
// level stands for the segment that is on it at the strip's left wall.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/intersect/hammock/strip.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/intersect/tasks.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/wide_keyed.wgsl"

alias Made = WideKeyed;

fn main(i: u32) {
    let run = run_of_task(i);
    let walls = walls_of_strip(run.context, width);
    for (var level = run.start; level < run.start + run.len; level++) {
        let other = id_at(level, walls.x);
        // A loop keeps the code small, since compilers inline every call.
        var crosses = false;
        for (var end = 0u; end < 2u; end++) {
            let wall = endpoints[select(walls.x, walls.y, end == 1u)];
            crosses = crosses != is_below(other, run.owner, wall);
        }
        if crosses {
            emit(i, pair_of(run.owner, other));
        }
    }
}
