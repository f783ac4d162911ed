// Tests the segments that some levels have, against the owner of their run.

#include "lib/hammock.wgsl"
#include "lib/order_wide.wgsl"
#include "lib/outbox.wgsl"
#include "lib/pair.wgsl"
#include "lib/segment.wgsl"
#include "lib/shares.wgsl"
#include "lib/slab.wgsl"
#include "lib/strip.wgsl"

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
                passes = passes != is_below(other, run.owner, tips[select(positions.x, positions.y, end == 1u)]);
            }
        } else {
            passes = touches_first(segment_of(run.owner), segment_of(other), tips[run.place].at);
        }
        if passes {
            post(i, pair_of(run.owner, other));
        }
    }
}
