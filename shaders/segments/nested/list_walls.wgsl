// Lists the left walls of the slabs into which the samples divide their regions.
//
// One invocation stands for one fragment of a sample, and writes three walls: its region's own left
// wall, which counts as position 0, and one at each of its ends. An end that is outside the region
// gives position 0 again. The host sorts the walls and drops the repeats.

#include "segments/nested/fragment.wgsl"
#include "shared/wide_keyed.wgsl"

// Output: each wall has its position in `low`, and its region in `high`.
var<storage, read_write> walls: array<WideKeyed>;

fn main(i: u32) {
    let fragment = fragments[i];
    let span = span_of(fragment);
    walls[3u * i] = WideKeyed(0u, fragment.high, 0u);
    walls[3u * i + 1u] = WideKeyed(span.start, fragment.high, 0u);
    walls[3u * i + 2u] = WideKeyed(select(span.end, 0u, span.end == ~0u), fragment.high, 0u);
}
