// Asks what a walker crosses in a strip that it covers. It has two invocations for each height.

#include "segments/intersect/candidates.wgsl"
#include "segments/intersect/hammock/levels.wgsl"
#include "segments/intersect/hammock/strip.wgsl"
#include "segments/intersect/hammock/dominance_query.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> walker_count: u32;
var<uniform> mover_count: u32;
var<storage> walkers: array<Walker>;
var<storage> movers: array<WideKeyed>;
var<storage, read_write> runs: array<Run>;
var<storage, read_write> windows: array<Window>;

fn movers_before(strip: u32, level: u32) -> u32 {
    var range = vec2(0u, mover_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if precedes(movers[middle], WideKeyed(level, strip, 0u)) { range.x = middle + 1u; } else { range.y = middle; }
    }
    return range.x;
}

fn main(i: u32) {
    let walker = walkers[i / 2u % walker_count];
    let height = i / 2u / walker_count;
    let blocks = vec2(walker.first + (1u << height) - 1u, walker.last) >> vec2(height);
    let block = select(blocks.x, blocks.y, i % 2u == 1u);
    if blocks.x >= blocks.y || block % 2u == 0u {
        return;
    }
    let position = (block - i % 2u) << height;
    let strip = strip_at(position, height, width);
    var own = vec2(0u);
    for (var end = 0u; end < 2u; end++) {
        own = vec2(own.y, level_over(walker.node, walker.id, position + (end << height)));
    }
    let levels = levels_of(walker.node);
    let low = min(own.x, own.y);
    let high = max(own.x, own.y);
    runs[i] = Run(walker.id, strip, low, high - low);
    windows[2u * i] = Window(walker.id, movers_before(strip, levels.x), movers_before(strip, low), own.y, NONE);
    windows[2u * i + 1u] = Window(walker.id, movers_before(strip, high), movers_before(strip, levels.y), 0u, own.y);
}
