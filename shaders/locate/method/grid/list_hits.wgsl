// Lists all that the grid knows of a point, for `locate_all`. An invocation takes one point.
//
// It emits pairs of the point's number and a word. The first word is the cell's list of covers. Then
// comes ASK_THE_TREE if the cell is crowded, or else the point's location in each part that has it.

#include "locate/location.wgsl"
#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/tables.wgsl"
#include "primitives/append_buffer.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"

alias Made = Keyed;

const ASK_THE_TREE = 0u;

var<storage> points: array<Xy>;

fn main(i: u32) {
    let point = points[i];
    let snapped = snapped_point(grid_lattice, grid_layout, point);
    let word = cell_at(grid_layout, snapped);
    if is_answer(word) {
        emit(i, Keyed(i, word));
        return;
    }
    let leaf = offset_of(word);
    let leaf_flags = grid_words[leaf + 1u];
    let end = leaf + LEAF_HEADER_WORDS + entry_count(leaf_flags) * ENTRY_WORDS;
    emit(i, Keyed(i, grid_words[select(leaf, end, (leaf_flags & HAS_COVER_LIST) != 0u)]));
    if (leaf_flags & IS_CROWDED) != 0u {
        emit(i, Keyed(i, ASK_THE_TREE));
    }
    var state = 0u;
    for (var at = leaf + LEAF_HEADER_WORDS; at < end; at += ENTRY_WORDS) {
        let flags = grid_words[at + 1u];
        state = with_entry(state, test_entry(grid_layout, grid_words[at], flags, vec2<i32>(snapped), point));
        let hit = hit_of(state, flags);
        if hit != OUTSIDE {
            emit(i, Keyed(i, hit));
        }
        state = select(state, 0u, (flags & ENDS_PART) != 0u);
    }
}
