// Takes one point through the grid and the tree, for a caller's shader. All their tables are in one
// buffer. The host turns each `name[i]` in the included files into a call of `load_name(i)`.

#include "locate/location.wgsl"
#include "locate/method/grid/run.wgsl"
#include "locate/method/grid/tables.wgsl"
#include "segments/plane_sweep_tree/piece.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/float.wgsl"

// The word of `tables` at which each table starts.
struct TableStarts {
    // If 0, the tree answers every point.
    has_grid: u32,
    grid_words: u32,
    grid_snapped: u32,
    grid_runs: u32,
    grid_vertices: u32,
    tree_event_points: u32,
    tree_pieces: u32,
    tree_words: u32,
    answers: u32,
}

var<uniform> table_starts: TableStarts;
var<storage> tables: array<u32>;

fn four_words(at: u32) -> vec4<u32> {
    return vec4(tables[at], tables[at + 1u], tables[at + 2u], tables[at + 3u]);
}

fn load_grid_words(i: u32) -> u32 {
    return tables[table_starts.grid_words + i];
}

fn load_grid_snapped(i: u32) -> vec4<u32> {
    return four_words(table_starts.grid_snapped + 4u * i);
}

fn load_grid_runs(i: u32) -> Run {
    let at = table_starts.grid_runs + 3u * i;
    return Run(tables[at], tables[at + 1u], tables[at + 2u]);
}

fn load_grid_vertices(i: u32) -> Xy {
    return four_words(table_starts.grid_vertices + 4u * i);
}

fn load_tree_event_points(i: u32) -> Xy {
    return four_words(table_starts.tree_event_points + 4u * i);
}

fn load_tree_pieces(i: u32) -> Piece {
    let at = table_starts.tree_pieces + 6u * i;
    let first = four_words(at);
    return Piece(first.x, first.y, first.z, first.w, tables[at + 4u], tables[at + 5u]);
}

fn load_tree_words(i: u32) -> u32 {
    return tables[table_starts.tree_words + i];
}

fn answer(point: Xy) -> u32 {
    var word = left_to_tree(OUTSIDE);
    if table_starts.has_grid != 0u {
        word = grid_answer(point, false);
    }
    if is_left_to_tree(word) {
        word = lower_of(tables[table_starts.answers + multilocate(point)], cover_in(word));
    }
    return word;
}
