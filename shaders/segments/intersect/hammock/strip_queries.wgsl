// Makes the queries that find what a walk's segment crosses in a strip that it covers. It covers at
// most two strips of each height, so there are two invocations for each height and walk.
//
// The segment crosses at least as many others as there are levels between its own at the two walls.
// So all those levels can be tested, at no more cost than the output. Any other segment that it
// crosses has changed level within the strip, and dominance reporting finds it among the strip's
// entries.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/hammock/dominance_query.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/intersect/hammock/strip.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/order_wide.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> walk_count: u32;
var<uniform> entry_count: u32;
// The walks that were cut short.
var<storage> walks: array<FaceWalk>;
// Sorted by strip, and then by level at the strip's left wall.
var<storage> strip_entries: array<WideKeyed>;
// Output: the levels to test, with the strip as the context. It must start zeroed.
var<storage, read_write> runs: array<CandidateRun>;
// Output: one query for the entries that start below those levels and end above the segment, and
// one for those that start above them and end below it. It must start zeroed.
var<storage, read_write> queries: array<DominanceQuery>;

// The index of a strip's first entry whose level at the left wall is at least `level`.
fn entries_before(strip: u32, level: u32) -> u32 {
    var range = vec2(0u, entry_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if precedes(strip_entries[middle], WideKeyed(level, strip, 0u)) {
            range.x = middle + 1u;
        } else {
            range.y = middle;
        }
    }
    return range.x;
}

fn main(i: u32) {
    let walk = walks[i / 2u % walk_count];
    let height = i / 2u / walk_count;
    let blocks = vec2(walk.first + (1u << height) - 1u, walk.last) >> vec2(height);
    let block = select(blocks.x, blocks.y, i % 2u == 1u);
    if blocks.x >= blocks.y || block % 2u == 0u {
        return;
    }
    let position = (block - i % 2u) << height;
    let strip = strip_at(position, height, width);
    var own = vec2(0u);
    for (var end = 0u; end < 2u; end++) {
        own = vec2(own.y, level_over(walk.node, walk.id, position + (end << height)));
    }
    let levels = levels_of(walk.node);
    let low = min(own.x, own.y);
    let high = max(own.x, own.y);
    runs[i] = CandidateRun(walk.id, strip, low, high - low);
    queries[2u * i] = DominanceQuery(
        walk.id,
        entries_before(strip, levels.x),
        entries_before(strip, low),
        own.y,
        NONE,
    );
    queries[2u * i + 1u] = DominanceQuery(
        walk.id,
        entries_before(strip, high),
        entries_before(strip, levels.y),
        0u,
        own.y,
    );
}
