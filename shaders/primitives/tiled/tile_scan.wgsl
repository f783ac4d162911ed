// Scans one tile of `items` in workgroup memory. The kernel that includes this file declares
// `operation`, `len` and `items`, and the host adds a file that defines `Term`.

#include "primitives/tiled/lane_scan.wgsl"
#include "primitives/tiled/tile.wgsl"

// The tile's terms, and later their prefixes. Those from `len` on are empty.
var<workgroup> staged: array<Term, PADDED_TILE_LEN>;

// Loads a tile into `staged`, and scans the totals of each lane's consecutive terms.
fn load_tile(tile: u32, lane: Lane, carry: Term) -> LaneScan {
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let i = striped(lane.index, k);
        var term = empty_term(operation);
        if tile * TILE_LEN + i < len {
            term = items[tile * TILE_LEN + i];
        }
        staged[padded(i)] = term;
    }
    workgroupBarrier();
    var total = empty_term(operation);
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        total = combine_terms(operation, total, staged[padded(consecutive(lane.index, k))]);
    }
    return scan_lanes(operation, lane, carry, total);
}

// Leaves in `staged`, for each term of a tile, the carry combined with all the terms before it.
fn scan_tile(tile: u32, lane: Lane, carry: Term) {
    var prefix = load_tile(tile, lane, carry).before;
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let place = padded(consecutive(lane.index, k));
        let term = staged[place];
        staged[place] = prefix;
        prefix = combine_terms(operation, prefix, term);
    }
    workgroupBarrier();
}
