// Decides what becomes of each cell, and notes the room that it needs. An invocation takes one cell.

#include "locate/method/grid/build/level.wgsl"
#include "locate/method/grid/build/rule.wgsl"
#include "locate/method/grid/build/sizes.wgsl"
#include "locate/method/grid/cell.wgsl"

var<uniform> rule: Rule;
var<storage, read_write> sizes: array<Sizes>;

fn main(cell: u32) {
    let limits = rule;
    let range = entries_of(cell);
    let count = range.y - range.x;
    // Each entry has an edge, so a long list is known to be crowded without being read.
    let is_long = count > limits.max_edges;
    var edges = select(0u, count, is_long);
    for (var i = select(range.x, range.y, is_long); i < range.y; i++) {
        edges += countOneBits(edges_of(entries[i].edges));
    }
    let parent_list = blocks[cell / CHILDREN].cover_list;
    var own = Sizes(0u, 0u, link_count(covers_of(cell), parent_list), 0u, 0u);
    let has_cover_list = (own.links > 0u) | !is_answer(parent_list);
    let header_words = LEAF_HEADER_WORDS + u32(has_cover_list);
    if is_to_split(limits, cell_bits, blocks[cell / CHILDREN].growth, count, edges) {
        own.splits = 1u;
    } else if edges > limits.max_edges {
        own.leaf_words = header_words;
        own.crowded = count;
    } else if (count > 0u) | has_cover_list {
        own.leaf_words = header_words + count * ENTRY_WORDS;
        own.leaf_entries = count;
    }
    sizes[cell] = own;
}
