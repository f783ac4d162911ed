// Starts a round of cutting. One invocation stands for one range of slabs in which a fragment has
// yet to be cut, and puts a copy of that fragment in the range's middle slab.

#include "shared/wide_keyed.wgsl"

// The fragments that are being cut.
var<storage> fragments: array<WideKeyed>;
// Each has its first slab in `low`, the one after its last in `high`, and its fragment's index in
// `value`.
var<storage> ranges: array<WideKeyed>;
// Output: for each range, its fragment with the middle slab in `high`.
var<storage, read_write> pieces: array<WideKeyed>;

fn main(i: u32) {
    let range = ranges[i];
    let fragment = fragments[range.value];
    pieces[i] = WideKeyed(fragment.low, (range.low + range.high) / 2u, fragment.value);
}
