// Finds what each entry of a split cell means to that cell's children. An invocation takes one entry.
// An entry of any other cell comes near no child.

#include "locate/method/grid/build/entry.wgsl"
#include "locate/method/grid/build/level.wgsl"
#include "locate/method/grid/build/part_totals.wgsl"
#include "locate/method/grid/build/sizes.wgsl"
#include "locate/method/grid/build/snapped_runs.wgsl"
#include "locate/method/grid/build/split.wgsl"
#include "locate/method/grid/cell.wgsl"

var<storage> sizes: array<Sizes>;
// For each entry, a byte for each child, and its term for the scan of parts.
var<storage, read_write> child_bytes: array<vec4<u32>>;
var<storage, read_write> terms: array<vec2<u32>>;

fn main(i: u32) {
    let edges = entries[i].edges;
    let cell_and_flags = entries[i].cell_and_flags;
    let cell = cell_and_flags / 4u;
    var term = vec2(0u, STARTS_PART);
    if sizes[cell].splits != 0u {
        let split = split_run(snapped_run(run_of(edges)), edges_of(edges), corner_of(cell), cell_bits - SPLIT_BITS);
        child_bytes[i] = split.bytes;

        // The children's corners start out like their parent's, which only the first entry counts.
        let before = max(i, 1u) - 1u;
        let starts_part = (i == 0u) | (entries[before].cell_and_flags / 4u != cell)
            | (entries[before].part != entries[i].part);
        let held = select(0u, 0xffffu, starts_part & ((cell_and_flags & HOLDS_CORNER) != 0u));
        term = vec2((split.touched << 16u) | (split.toggles ^ held), countOneBits(split.touched));
        term.y |= select(0u, STARTS_PART, starts_part);
    }
    terms[i] = term;
}
