// Tests the segments that some levels have, against the owner of their run.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/intersect/hammock/strip.wgsl"
#include "segments/intersect/pair.wgsl"
#include "segments/intersect/tasks.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/order_wide.wgsl"

alias Made = WideKeyed;

var<uniform> kind: u32;

fn main(i: u32) {
    let run = share_of(i);
    var positions = vec2(run.place);
    if kind == CROSS {
        positions = walls_of_strip(run.place, width);
    }
    for (var level = run.start; level < run.start + run.len; level++) {
        let other = id_at(level, positions.x);
        var passes = false;
        if kind == CROSS {
            for (var end = 0u; end < 2u; end++) {
                passes = passes != is_below(other, run.owner, endpoints[select(positions.x, positions.y, end == 1u)]);
            }
        } else {
            passes = touches_first(segment_of(run.owner), segment_of(other), endpoints[run.place].at);
        }
        if passes {
            emit(i, pair_of(run.owner, other));
        }
    }
}
