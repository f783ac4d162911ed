// Where each entry of a level goes in the next. It has 32 possible destinations: as an entry of each
// child of its cell, and as a cover of each. The next level is sorted by destination, and otherwise
// keeps the order of this one. An invocation takes a tile of consecutive entries.

#include "locate/method/grid/build/part_totals.wgsl"

const DESTINATIONS = 32u;
const TILE_LEN = 32u;

var<uniform> parent_total: u32;
// For each entry, its term of the scan of parts; and the result of that scan.
var<storage> terms: array<vec2<u32>>;
var<storage> prefixes: array<vec2<u32>>;

// A bit for each destination of an entry. The last entry of a part speaks for the whole part: it
// covers the children whose corners it holds, and which none of its runs comes near.
fn destinations(i: u32, len: u32) -> u32 {
    let ends_part = (i + 1u == len) | (terms[min(i + 1u, len - 1u)].y >= STARTS_PART);
    let total = select(0u, prefixes[i + 1u].x, ends_part);
    return (terms[i].x >> 16u) | ((total << 16u) & ~total);
}
