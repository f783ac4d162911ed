// Stream compaction: one workgroup scans the flags of one tile, and moves the flagged values to their
// slots. The slots never leave workgroup memory.

#include "primitives/scan/words.wgsl"
#include "primitives/tiled/tile_scan.wgsl"

const operation = SUM;

var<uniform> len: u32;
// The flags, each 0 or 1.
var<storage> items: array<u32>;
// For each tile, how many values are kept before it.
var<storage> carries: array<u32>;
var<storage> values: array<u32>;
var<storage, read_write> kept: array<u32>;

fn main(tile: u32, local_index: u32) {
    let lane = join_workgroup(local_index);
    scan_tile(tile, lane, carries[min(tile, invocation_count)]);
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let i = striped(lane.index, k);
        if tile * TILE_LEN + i < len && items[tile * TILE_LEN + i] != 0u {
            kept[staged[padded(i)]] = values[tile * TILE_LEN + i];
        }
    }
}
