// Answers points by multilocation: all of them, or those that the grid or the hierarchy has left.
//
// Behind those such points are rare, and lanes that run in step all pay for the search if one
// needs it. So each invocation takes several points, and skips to the next that is left.

const ALL = 0u;
const MASKED = 2u;

var<uniform> left: u32;
var<uniform> turn_len: u32;

fn main(id: u32) {
    // A software adapter would fetch these for each lane in each round of the loop.
    let len = batch_len();
    let stride = select(turn_len, 1u, left == MASKED);
    let first = id * select(1u, (len + turn_len - 1u) / turn_len, left == MASKED);
    let found_start = batch.found_start;
    let takes_all = left == ALL;
    var mask = 0u;
    if left == MASKED {
        mask = found[len + id];
    } else {
        var bit = 1u;
        for (var i = first; i < len; i += stride) {
            mask |= select(0u, bit, takes_all | (found[found_start + i] == 0u));
            bit <<= 1u;
        }
    }
    for (; mask != 0u; mask &= mask - 1u) {
        let i = first + firstTrailingBit(mask) * stride;
        answer(i, multilocate(point_at(i)), true);
    }
}
