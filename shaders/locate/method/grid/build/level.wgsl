// One level of the grid while it is built: the children of the cells that the last level split.
//
// A cell has entries, for the runs that come near it, and covers, for the parts that hold all of it
// but not all of its parent. Both are in the order of their parts. All the parts that hold a whole
// cell are known by one word, its cover list: the location that they give if there is at most one,
// and otherwise the number of a link, with the tag LEAF.

#include "locate/location.wgsl"
#include "locate/method/grid/build/entry.wgsl"
#include "locate/method/grid/cell.wgsl"

// What a split cell hands down to its 16 children.
struct Block {
    // Its lower left corner.
    x: i32,
    y: i32,
    growth: u32,
    // The location given by the lowest polygon that covers it, and its cover list.
    lowest: u32,
    cover_list: u32,
}

// The cells are two to this power units wide.
var<uniform> cell_bits: u32;
// How many of `entries` are entries. The covers follow them.
var<uniform> entry_total: u32;
var<storage> blocks: array<Block>;
// Four words for each cell: where its entries start and end, and where its covers do.
var<storage> ranges: array<u32>;
var<storage> entries: array<Entry>;

fn corner_of(cell: u32) -> vec2<i32> {
    let child = vec2<i32>(vec2(cell % 4u, cell / 4u % 4u));
    return vec2(blocks[cell / CHILDREN].x, blocks[cell / CHILDREN].y) + (child << vec2(cell_bits));
}

fn entries_of(cell: u32) -> vec2<u32> {
    return vec2(ranges[4u * cell], ranges[4u * cell + 1u]);
}

fn covers_of(cell: u32) -> vec2<u32> {
    return vec2(ranges[4u * cell + 2u], ranges[4u * cell + 3u]);
}

// How many links a cell with these covers adds to its parent's list. The very first part needs none.
fn link_count(covers: vec2<u32>, parent_list: u32) -> u32 {
    let count = covers.y - covers.x;
    return count - min(count, u32(parent_list == OUTSIDE));
}
