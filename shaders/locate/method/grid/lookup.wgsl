// Looks a point up in the grid, which gives its exact label or else none.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/stroke.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/lattice.wgsl"

struct GridLayout {
    columns: u32,
    rows: u32,
    cell_bits: u32,
}

const UNSETTLED = 0xffffffffu;

var<uniform> grid_lattice: Lattice;
var<uniform> grid_layout: GridLayout;
var<storage> grid_words: array<u32>;

// A product below carries two conversions and a rounding, each good to 2^-23. This is 2^-20.
const SIDE_ERROR = 1.0 / 1048576.0;

// Unlike the twin it finds sides in f32, and so leaves a few more points to the tree.
fn leaf_label(leaf: u32, wall: i32, point: vec2<i32>) -> u32 {
    var label = grid_words[leaf + 1u];
    var is_near = false;
    let end = leaf + LEAF_HEADER_WORDS + grid_words[leaf] * STROKE_WORDS;
    for (var i = leaf + LEAF_HEADER_WORDS; i < end; i += STROKE_WORDS) {
        let a = vec2(i32(grid_words[i]), i32(grid_words[i + 1u]));
        let b = vec2(i32(grid_words[i + 2u]), i32(grid_words[i + 3u]));
        let stroke = Stroke(a.x, a.y, b.x, b.y, grid_words[i + 4u]);
        let products = vec2<f32>(b - a) * vec2<f32>(point - a).yx;
        let offset = products.x - products.y;
        let doubt = f32(MARGIN + 1) * f32(slack(stroke)) + SIDE_ERROR * (abs(products.x) + abs(products.y));
        is_near |= (abs(offset) <= doubt) & (a.y - MARGIN <= point.y) & (point.y <= b.y + MARGIN);
        label += weight(stroke, wall, point.y, offset < 0.0);
    }
    return select(label, UNSETTLED, is_near);
}

// Outside the grid it is that of a uniform cell with label 0.
fn top_word(top: GridLayout, snapped: vec2<u32>) -> u32 {
    let cell = snapped >> vec2(top.cell_bits);
    let is_in_grid = (cell.x < top.columns) & (cell.y < top.rows);
    return select(0u, grid_words[select(0u, cell.y * top.columns + cell.x, is_in_grid)], is_in_grid);
}

fn label_under(top: GridLayout, snapped: vec2<u32>) -> u32 {
    var bits = top.cell_bits;
    var word = top_word(top, snapped);
    while tag_of(word) == SPLIT {
        bits -= SPLIT_BITS;
        let child = (snapped >> vec2(bits)) % SPLIT_SIDE;
        word = grid_words[payload_of(word) + child.y * SPLIT_SIDE + child.x];
    }
    if tag_of(word) == LEAF {
        return leaf_label(payload_of(word), i32((snapped.x >> bits) << bits), vec2<i32>(snapped));
    }
    return select(UNSETTLED, payload_of(word), tag_of(word) == UNIFORM);
}

fn grid_label(point: Xy) -> u32 {
    return label_under(grid_layout, snap(grid_lattice, point));
}
