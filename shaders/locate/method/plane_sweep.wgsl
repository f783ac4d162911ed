// Answers points by multilocation in the plane-sweep tree: all of them, or only those that an earlier
// step has left.
//
// Points that are left are rare, and lanes that run in step all pay for the search if one needs it.
// So an invocation may take several points, and skips to the next that is due.

#include "locate/location.wgsl"
#include "locate/method/label_queries.wgsl"
#include "locate/queries.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"

// Which points are due: all; those whose word is 0; or those that the grid has marked.
const ALL_POINTS = 0u;
const UNANSWERED = 1u;
const IN_CROWDED_CELLS = 2u;

var<uniform> due: u32;
// The number of invocations. Each takes at most 32 points, which are this far apart.
var<uniform> stride: u32;

fn main(id: u32) {
    // A software adapter would fetch these uniforms for each lane in each round of a loop.
    let len = batch_len();
    let step = stride;
    let found_start = batch.found_start;
    let takes_all = due == ALL_POINTS;
    let is_behind_grid = due == IN_CROWDED_CELLS;
    var mask = 0u;
    var bit = 1u;
    for (var i = id; i < len; i += step) {
        let word = found[found_start + i];
        let is_left = select(word == 0u, is_left_to_tree(word), is_behind_grid);
        mask |= select(0u, bit, takes_all | is_left);
        bit <<= 1u;
    }
    for (; mask != 0u; mask &= mask - 1u) {
        let i = id + firstTrailingBit(mask) * step;
        let cover = select(OUTSIDE, cover_in(found[found_start + i]), is_behind_grid);
        let word = lower_of(word_of(multilocate(point_at(i))), cover);
        found[found_start + i] = word;
    }
}
