// The first half of a scan: one workgroup combines the terms of one tile, and writes their total.
// The host adds a file that defines `Term`, `empty_term`, `combine_terms` and `IS_COMMUTATIVE`.

#include "primitives/tiled/tile_scan.wgsl"

var<uniform> operation: u32;
var<uniform> len: u32;
var<storage> items: array<Term>;
var<storage, read_write> totals: array<Term>;

fn main(tile: u32, local_index: u32) {
    let lane = join_workgroup(local_index);
    let chosen = operation;
    // If their order does not matter, a lane combines the terms that it loads. Otherwise the lanes
    // first exchange them, so that each has consecutive ones.
    var own = empty_term(chosen);
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let term = term_at(tile * TILE_LEN + striped(lane.index, k));
        if IS_COMMUTATIVE {
            own = combine_terms(chosen, own, term);
        } else {
            staged[padded(striped(lane.index, k))] = term;
        }
    }
    workgroupBarrier();
    if !IS_COMMUTATIVE {
        for (var k = 0u; k < ITEMS_PER_LANE; k++) {
            own = combine_terms(chosen, own, staged[padded(consecutive(lane.index, k))]);
        }
    }
    let total = scan_lanes(chosen, lane, empty_term(chosen), own).total;
    if lane.index == 0u && tile < invocation_count {
        totals[tile] = total;
    }
}
