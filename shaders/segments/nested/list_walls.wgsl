// Lists the left walls of the slabs that a sample makes: that of its region, and one at each end.

#include "segments/nested/fragment.wgsl"
#include "shared/order_wide.wgsl"

var<storage, read_write> walls: array<WideKeyed>;

fn main(i: u32) {
    let fragment = fragments[i];
    let span = span_of(fragment);
    walls[3u * i] = WideKeyed(0u, fragment.high, 0u);
    walls[3u * i + 1u] = WideKeyed(span.start, fragment.high, 0u);
    walls[3u * i + 2u] = WideKeyed(select(span.end, 0u, span.end == ~0u), fragment.high, 0u);
}
