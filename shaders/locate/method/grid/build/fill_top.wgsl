// Fills the top table. An invocation takes a square of 4 × 4 of its cells, which are the children of
// one cell, and goes down to that cell from the root. If it is not split, they all get its word.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/layout.wgsl"

var<uniform> top: GridLayout;
// The root cell, whose word is the first, is two to this power units wide.
var<uniform> root_bits: u32;
var<storage, read_write> words: array<u32>;

fn main(square: u32) {
    let table = top;
    let squares_in_row = (table.columns + 3u) / 4u;
    let first = vec2(square % squares_in_row, square / squares_in_row) * 4u;
    var word = words[0];
    for (var bits = root_bits - table.top_bits; (tag_of(word) == SPLIT) & (bits > SPLIT_BITS); bits -= SPLIT_BITS) {
        word = words[offset_of(word) + child_at(first, bits - SPLIT_BITS)];
    }
    for (var child = 0u; child < CHILDREN; child++) {
        let cell = first + vec2(child % 4u, child / 4u);
        if (cell.x < table.columns) & (cell.y < table.rows) {
            var own = word;
            if tag_of(word) == SPLIT {
                own = words[offset_of(word) + child];
            }
            words[table.top_start + cell.y * table.columns + cell.x] = own;
        }
    }
}
