// Lists the members of the grid: one for each segment and each cell that its box touches.
//
// One invocation writes one block of consecutive members, so a large box is spread over many. It
// finds its first segment by binary search.

#include "primitives/blocks.wgsl"
#include "segments/intersect/grid/boxes.wgsl"
#include "shared/keyed.wgsl"

// How the members are divided among invocations.
var<uniform> blocks: Blocks;
var<uniform> segment_count: u32;
// Each segment's snapped bounding box.
var<storage> boxes: array<SnappedBox>;
// The index of each segment's first member, and then the total.
var<storage> starts: array<u32>;
// Output: a cell as the key, and twice a segment's number as the value.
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
        let snapped_box = boxes[segment];
        let nth = member - starts[segment];
        let columns = cells_under(snapped_box).x;
        members[member] = Keyed(
            cell_at(snapped_box.low) + nth / columns * cells.columns + nth % columns,
            2u * segment,
        );
    }
}
