// Writes the entries of the cells that become leaves. An invocation takes one entry.

#include "locate/method/grid/build/entry.wgsl"
#include "locate/method/grid/build/level.wgsl"
#include "locate/method/grid/build/sizes.wgsl"
#include "locate/method/grid/build/snapped_runs.wgsl"
#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/run.wgsl"

// Where the leaves start among the words of this level.
var<uniform> leaves_start: u32;
// The cells' sizes, and the scan of those.
var<storage> sizes: array<Sizes>;
var<storage> offsets: array<Sizes>;
var<storage, read_write> words: array<u32>;

// Whatever the count of crossings takes from the corner is the same for all points of the cell, so it
// is worked out here, once.
fn leaf_flags(run: SnappedRun, flags: u32, corner: vec2<i32>, ends_part: bool) -> u32 {
    let ends_left = ends_left_of(run, corner.x);
    let crossings = countOneBits(ends_left & ends_not_above(run, corner.y))
        + u32((flags & CROSSES_CORNER_RAY) != 0u)
        + u32(ends_part & ((flags & HOLDS_CORNER) != 0u));
    return ends_left | (crossings % 2u * FLIPS) | select(0u, ENDS_PART, ends_part);
}

fn main(i: u32) {
    let entry = entries[i];
    let cell = entry.cell_and_flags / 4u;
    if sizes[cell].leaf_entries == 0u {
        return;
    }
    let range = entries_of(cell);
    let ends_part = (i + 1u == range.y) | (entries[min(i + 1u, range.y - 1u)].part != entry.part);
    let flags = leaf_flags(snapped_run(run_of(entry.edges)), entry.cell_and_flags, corner_of(cell), ends_part);

    let at = leaves_start + offsets[cell].leaf_words + LEAF_HEADER_WORDS + (i - range.x) * ENTRY_WORDS;
    words[at] = entry.edges;
    words[at + 1u] = (entry.polygon << FLAG_BITS) | flags;
}
