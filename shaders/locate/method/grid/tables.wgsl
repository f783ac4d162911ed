// The tables of a finished grid, and the search of one point in them.

#include "locate/location.wgsl"
#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/layout.wgsl"
#include "locate/method/grid/run.wgsl"
#include "locate/method/grid/test_run.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/lattice.wgsl"

var<uniform> grid_lattice: Lattice;
var<uniform> grid_layout: GridLayout;
// The cells and the leaves.
var<storage> grid_words: array<u32>;
// The snapped vertices of each run.
var<storage> grid_snapped: array<vec4<u32>>;
// Where each run's true vertices are, and those vertices.
var<storage> grid_runs: array<Run>;
var<storage> grid_vertices: array<Xy>;

// The answer for a point that may be in several polygons, if all of them are wanted.
const SEVERAL = 0xffffffffu;

// A point beyond the top table is moved to its border, which is clear of every edge.
fn snapped_point(lattice: Lattice, top: GridLayout, point: Xy) -> vec2<u32> {
    return min(snap(lattice, point), (vec2(top.columns, top.rows) << vec2(top.top_bits)) - 1u);
}

fn top_word(top: GridLayout, snapped: vec2<u32>) -> u32 {
    return grid_words[top.top_start + (snapped.y >> top.top_bits) * top.columns + (snapped.x >> top.top_bits)];
}

// The word of the smallest cell that has a lattice point.
fn cell_at(top: GridLayout, snapped: vec2<u32>) -> u32 {
    var word = top_word(top, snapped);
    // The test of `bits` ends the loop even if the device has lost its memory.
    for (var bits = top.top_bits; (tag_of(word) == SPLIT) & (bits >= SPLIT_BITS); bits -= SPLIT_BITS) {
        word = grid_words[offset_of(word) + child_at(snapped, bits - SPLIT_BITS)];
    }
    return word;
}

fn snapped_run(top: GridLayout, number: u32) -> SnappedRun {
    let at = top.snapped_start + number * RUN_QUADS;
    return SnappedRun(
        vec4<i32>(grid_snapped[at]),
        vec4<i32>(grid_snapped[at + 1u]),
        vec4<i32>(grid_snapped[at + 2u]),
        vec4<i32>(grid_snapped[at + 3u]),
    );
}

// The parity of an entry's crossings: those of its edges, and those that its flags stand for.
fn parity_of(run: SnappedRun, crossings: u32, flags: u32, y: i32) -> u32 {
    return countOneBits(crossings ^ ((ends_not_above(run, y) | FLIPS) & flags)) & 1u;
}

// What an entry of a leaf adds to its part's state. Bit 0 of that is the parity of the crossings, and
// the other bits count the entries that have the point on an edge.
fn test_entry(top: GridLayout, edges: u32, flags: u32, snapped: vec2<i32>, point: Xy) -> u32 {
    let run = snapped_run(top, run_of(edges));
    let filtered = filter_run(run, snapped);
    var crossings = filtered.x & ~filtered.y;
    var is_on = false;
    for (var doubts = filtered.y; doubts != 0u; doubts &= doubts - 1u) {
        let k = firstTrailingBit(doubts);
        let edge = snapped_edge(run, k);
        let tested = test_edge(edge, snapped);
        var crosses = tested.x;
        if tested.y & (((edges >> k) & 1u) == 1u) {
            let place = grid_runs[run_of(edges)];
            let a = grid_vertices[vertex_of(place, k)];
            let b = grid_vertices[vertex_of(place, k + 1u)];
            let exactly = crosses_exactly(edge, snapped, a, b, point);
            crosses = exactly.x;
            is_on |= exactly.y;
        }
        crossings ^= u32(crosses);
    }
    return parity_of(run, crossings, flags, snapped.y) | (u32(is_on) << 1u);
}

fn with_entry(state: u32, added: u32) -> u32 {
    return (state ^ (added & 1u)) + (added & 2u);
}

// The point's location in a part, from the part's state after an entry with these flags. It is
// OUTSIDE unless that entry is the part's last.
fn hit_of(state: u32, flags: u32) -> u32 {
    let hit = select(inside(flags >> FLAG_BITS), on_boundary(flags >> FLAG_BITS), state >= 2u);
    return select(OUTSIDE, hit, (state != 0u) & ((flags & ENDS_PART) != 0u));
}

// The answer of a leaf whose second word is `flags`.
fn leaf_result(lowest: u32, has_several: bool, flags: u32, wants_all: bool) -> u32 {
    let word = select(lowest, left_to_tree(lowest), (flags & IS_CROWDED) != 0u);
    return select(word, SEVERAL, wants_all & (has_several | (flags >= IS_CROWDED)));
}

// A leaf's answer by the filter alone, or 0 if the point needs the exact tests. It loops once for each entry.
fn filter_leaf(top: GridLayout, leaf: u32, snapped: vec2<i32>, wants_all: bool) -> u32 {
    var lowest = grid_words[leaf];
    let leaf_flags = grid_words[leaf + 1u];
    var has_several = false;
    var state = 0u;
    var doubts = 0u;
    let end = leaf + LEAF_HEADER_WORDS + entry_count(leaf_flags) * ENTRY_WORDS;
    for (var at = leaf + LEAF_HEADER_WORDS; at < end; at += ENTRY_WORDS) {
        let edges = grid_words[at];
        let flags = grid_words[at + 1u];
        let run = snapped_run(top, run_of(edges));
        let filtered = filter_run(run, snapped);
        doubts |= filtered.y;
        state ^= parity_of(run, filtered.x, flags, snapped.y);
        let hit = hit_of(state, flags);
        has_several |= (hit != OUTSIDE) & (lowest != OUTSIDE);
        lowest = lower_of(lowest, hit);
        state = select(state, 0u, (flags & ENDS_PART) != 0u);
    }
    return select(leaf_result(lowest, has_several, leaf_flags, wants_all), 0u, doubts != 0u);
}

// A point's exact answer. Should a driver end the loop early, it is 0, which the host reports.
fn grid_answer(point: Xy, wants_all: bool) -> u32 {
    let top = grid_layout;
    let snapped = snapped_point(grid_lattice, top, point);
    let word = cell_at(top, snapped);
    if is_answer(word) {
        return word;
    }
    let leaf = offset_of(word);
    var lowest = grid_words[leaf];
    let leaf_flags = grid_words[leaf + 1u];
    var has_several = false;
    var state = 0u;
    let end = leaf + LEAF_HEADER_WORDS + entry_count(leaf_flags) * ENTRY_WORDS;
    var at = leaf + LEAF_HEADER_WORDS;
    for (; at < end; at += ENTRY_WORDS) {
        let flags = grid_words[at + 1u];
        state = with_entry(state, test_entry(top, grid_words[at], flags, vec2<i32>(snapped), point));
        let hit = hit_of(state, flags);
        has_several |= (hit != OUTSIDE) & (lowest != OUTSIDE);
        lowest = lower_of(lowest, hit);
        state = select(state, 0u, (flags & ENDS_PART) != 0u);
    }
    return select(0u, leaf_result(lowest, has_several, leaf_flags, wants_all), at == end);
}
