// Tags each cell, and writes the leaves after the cells.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/level.wgsl"
#include "locate/method/grid/stroke.wgsl"

var<uniform> offset: u32;
var<uniform> cell_count: u32;
var<storage> strokes: array<Stroke>;
var<storage> members: array<u32>;
var<storage> starts: array<u32>;
var<storage> splits: array<u32>;
var<storage> leaf_starts: array<u32>;
var<storage, read_write> words: array<u32>;

fn main(cell: u32) {
    let start = starts[cell];
    let count = starts[cell + 1u] - start;
    let payload = words[cell];
    if count == 0u {
        words[cell] = cell_word(UNIFORM, payload);
    } else if splits[cell] != 0u {
        words[cell] = cell_word(SPLIT, payload);
    } else if leaf_starts[cell] == leaf_starts[cell + 1u] {
        words[cell] = cell_word(CROWDED, 0u);
    } else {
        let leaf = cell_count + leaf_starts[cell];
        words[cell] = cell_word(LEAF, offset + leaf);
        write_leaf(leaf, cell_at(cell).corner, payload, start, count);
    }
}

fn write_leaf(leaf: u32, corner: vec2<i32>, label: u32, start: u32, count: u32) {
    var base = label;
    for (var i = 0u; i < count; i++) {
        let stroke = strokes[members[start + i]];
        base -= weight_at(stroke, corner.x, corner);
        let slot = leaf + LEAF_HEADER_WORDS + i * STROKE_WORDS;
        words[slot] = u32(stroke.ax);
        words[slot + 1u] = u32(stroke.ay);
        words[slot + 2u] = u32(stroke.bx);
        words[slot + 3u] = u32(stroke.by);
        words[slot + 4u] = stroke.change;
    }
    words[leaf] = count;
    words[leaf + 1u] = base;
}
