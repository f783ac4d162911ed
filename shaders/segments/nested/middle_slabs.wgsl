// Puts each stretch's fragment in the slab at the middle of that stretch.

#include "shared/order_wide.wgsl"

var<storage> fragments: array<WideKeyed>;
var<storage> stretches: array<WideKeyed>;
var<storage, read_write> pieces: array<WideKeyed>;

fn main(i: u32) {
    let stretch = stretches[i];
    let fragment = fragments[stretch.value];
    pieces[i] = WideKeyed(fragment.low, (stretch.low + stretch.high) / 2u, fragment.value);
}
