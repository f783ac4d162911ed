// Gathers the totals of a level's scans, so that the host can read them all at once. It has one
// invocation.

#include "locate/method/grid/build/sizes.wgsl"

struct Summary {
    // Those of all the level's cells.
    sizes: Sizes,
    // Those of the next level.
    entries: u32,
    entries_and_covers: u32,
}

var<uniform> cell_count: u32;
var<uniform> tile_count: u32;
// The scans of the cells' sizes, and of the tiles' counts for 16 kinds of entry and 16 of cover.
var<storage> offsets: array<Sizes>;
var<storage> slots: array<u32>;
var<storage, read_write> summary: array<Summary>;

fn main(id: u32) {
    summary[0] = Summary(offsets[cell_count], slots[16u * tile_count], slots[32u * tile_count]);
}
