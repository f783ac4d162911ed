// Scans one tile of `items` in workgroup memory. The kernel that includes this file declares
// `operation`, `len` and `items`, and the host adds a file that defines `Term`.

#include "primitives/tiled/lane_scan.wgsl"
#include "primitives/tiled/tile.wgsl"

// The tile's terms, and later their prefixes. Those from `len` on are empty.
var<workgroup> staged: array<Term, PADDED_TILE_LEN>;

// The term at a position of the array, or the empty term past its end.
fn term_at(i: u32) -> Term {
    if i < len {
        return items[i];
    }
    return empty_term(operation);
}

// Leaves in `staged`, for each term of a tile, the carry combined with all the terms before it.
fn scan_tile(tile: u32, lane: Lane, carry: Term) {
    let chosen = operation;
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        staged[padded(striped(lane.index, k))] = term_at(tile * TILE_LEN + striped(lane.index, k));
    }
    workgroupBarrier();
    var own: array<Term, ITEMS_PER_LANE>;
    var total = empty_term(chosen);
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        own[k] = staged[padded(consecutive(lane.index, k))];
        total = combine_terms(chosen, total, own[k]);
    }
    var prefix = scan_lanes(chosen, lane, carry, total).before;
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        staged[padded(consecutive(lane.index, k))] = prefix;
        prefix = combine_terms(chosen, prefix, own[k]);
    }
    workgroupBarrier();
}
