// Flags the pieces that span their trapezoids from wall to wall, or else those that do not, because
// they have an endpoint inside. One invocation stands for one piece.

#include "shared/wide_keyed.wgsl"

// The bits `HAS_START` and `HAS_END` of a fragment's value.
const END_MASK = 3u;

// 1 to flag the pieces that span, and 0 to flag the others.
var<uniform> wants_spanning: u32;
// The fragments that `cut_fragments` has made.
var<storage> pieces: array<WideKeyed>;
// Output: 1 for each piece of the wanted kind, and otherwise 0.
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    let is_spanning = (pieces[i].value & END_MASK) == 0u;
    flags[i] = u32(is_spanning == (wants_spanning == 1u));
}
