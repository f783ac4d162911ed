// Lists the part of each entry of a crowded cell, for the plane-sweep tree. An invocation takes one
// entry.

#include "locate/method/grid/build/level.wgsl"
#include "locate/method/grid/build/sizes.wgsl"

// The scan of the cells' sizes.
var<storage> offsets: array<Sizes>;
var<storage, read_write> parts: array<u32>;

fn main(i: u32) {
    let cell = entries[i].cell_and_flags / 4u;
    let start = offsets[cell].crowded;
    if start < offsets[cell + 1u].crowded {
        parts[start + i - entries_of(cell).x] = entries[i].part;
    }
}
