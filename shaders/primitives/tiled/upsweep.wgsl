// The first half of a scan: one workgroup combines the terms of one tile, and writes their total.
// The host adds a file that defines `Term`, `empty_term` and `combine_terms`.

#include "primitives/tiled/tile_scan.wgsl"

var<uniform> operation: u32;
var<uniform> len: u32;
var<storage> items: array<Term>;
var<storage, read_write> totals: array<Term>;

fn main(tile: u32, local_index: u32) {
    let lane = join_workgroup(local_index);
    let total = load_tile(tile, lane, empty_term(operation)).total;
    if lane.index == 0u && tile < invocation_count {
        totals[tile] = total;
    }
}
