// Pairs each segment with each cell under its box. An invocation makes a block of such members.

#include "primitives/blocks.wgsl"
#include "segments/intersect/grid/boxes.wgsl"
#include "shared/keyed.wgsl"

var<uniform> blocks: Blocks;
var<uniform> segment_count: u32;
var<storage> extents: array<Extent>;
var<storage> starts: array<u32>;
var<storage, read_write> members: array<Keyed>;

fn main(block: u32) {
    let range = vec2(block_start(blocks, block), block_start(blocks, block + 1u));
    var segment = 0u;
    var high = segment_count;
    while high - segment > 1u {
        let middle = (segment + high) / 2u;
        if starts[middle] <= range.x { segment = middle; } else { high = middle; }
    }
    for (var member = range.x; member < range.y; member++) {
        segment += u32(starts[segment + 1u] == member);
        let extent = extents[segment];
        let nth = member - starts[segment];
        let columns = cells_under(extent).x;
        members[member] = Keyed(cell_at(extent.low) + nth / columns * cells.columns + nth % columns, 2u * segment);
    }
}
