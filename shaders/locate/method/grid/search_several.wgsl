// Takes up to 32 consecutive points through the grid, by the filter alone. The file that includes this one defines
// `query_point(i)`.
//
// Lanes that run in step all pay for a path if one of them takes it, and a software adapter runs a
// path even if none does. So all the points first go through the top table, and then the few that
// are left go through their leaves.

#include "locate/method/grid/tables.wgsl"
#include "locate/queries.wgsl"

var<uniform> points_each: u32;

// Returns a bit for each point that needs the exact tests. Those are left with the word 0.
fn search_several(invocation: u32) -> u32 {
    // A software adapter would fetch these uniforms for each lane in each round of a loop.
    let lattice = grid_lattice;
    let top = grid_layout;
    let found_start = batch.found_start;
    let wants_all = batch.wants_all != 0u;
    let first = invocation * points_each;
    let end = min(first + points_each, batch_len());

    var unsettled = 0u;
    for (var i = first; i < end; i++) {
        let word = top_word(top, snapped_point(lattice, top, query_point(i)));
        found[found_start + i] = select(0u, word, is_answer(word));
        unsettled |= u32(!is_answer(word)) << (i - first);
    }
    var in_doubt = 0u;
    for (; unsettled != 0u; unsettled &= unsettled - 1u) {
        let i = first + firstTrailingBit(unsettled);
        let snapped = snapped_point(lattice, top, query_point(i));
        var word = cell_at(top, snapped);
        if !is_answer(word) {
            word = filter_leaf(top, offset_of(word), vec2<i32>(snapped), wants_all);
        }
        found[found_start + i] = word;
        in_doubt |= u32(word == 0u) << (i - first);
    }
    return in_doubt;
}
