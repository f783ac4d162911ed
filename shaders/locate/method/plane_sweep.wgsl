// Answers points by multilocation: all of them, or those that the grid or the hierarchy has left.
//
// Behind those such points are rare, and lanes that run in step all pay for the search if one
// needs it. So each invocation takes several points, and skips to the next that is left.

#include "locate/queries.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"

var<uniform> takes_all: u32;
var<uniform> turn_len: u32;

fn main(id: u32) {
    // A software adapter would fetch these for each lane in each round of the loop.
    let len = batch_len();
    let stride = turn_len;
    let found_start = batch.found_start;
    let is_due = takes_all == 1u;
    var mask = 0u;
    var bit = 1u;
    for (var i = id; i < len; i += stride) {
        mask |= select(0u, bit, is_due | (found[found_start + i] == 0u));
        bit <<= 1u;
    }
    for (; mask != 0u; mask &= mask - 1u) {
        let i = id + firstTrailingBit(mask) * stride;
        answer(i, multilocate(point_at(i)), true);
    }
}
