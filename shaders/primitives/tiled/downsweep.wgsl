// The second half of a scan: one workgroup writes the prefixes of one tile, starting from its carry.
// The host adds a file that defines `Term`, `empty_term` and `combine_terms`.

#include "primitives/tiled/tile_scan.wgsl"

var<uniform> operation: u32;
var<uniform> len: u32;
var<storage> items: array<Term>;
// For each tile, the total of all tiles before it. That of the first tile is not read.
var<storage> carries: array<Term>;
// One more than there are items: the last is the total.
var<storage, read_write> prefixes: array<Term>;

fn main(tile: u32, local_index: u32) {
    let lane = join_workgroup(local_index);
    var carry = empty_term(operation);
    if tile > 0u && tile < invocation_count {
        carry = carries[tile];
    }
    scan_tile(tile, lane, carry);
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let i = striped(lane.index, k);
        if tile * TILE_LEN + i <= len {
            prefixes[tile * TILE_LEN + i] = staged[padded(i)];
        }
    }
}
