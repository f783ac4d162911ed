// Adds the covers of each cell to its parent's cover list. An invocation takes one cover, and links it
// to the one before.

#include "locate/location.wgsl"
#include "locate/method/grid/build/level.wgsl"
#include "locate/method/grid/build/sizes.wgsl"
#include "locate/method/grid/cell.wgsl"
#include "shared/keyed.wgsl"

// One item of a cover list. Its key is a polygon, and its value is the list of the other parts.
alias Link = Keyed;

// The number of this level's first link.
var<uniform> links_start: u32;
// The scan of the cells' sizes.
var<storage> offsets: array<Sizes>;
var<storage, read_write> links: array<Link>;

fn main(cover: u32) {
    let i = entry_total + cover;
    let cell = entries[i].cell_and_flags / 4u;
    var first = covers_of(cell).x;
    var rest = blocks[cell / CHILDREN].cover_list;
    if rest == OUTSIDE {
        // The very first part of a list needs no link.
        rest = inside(entries[first].polygon);
        first++;
    }
    if i >= first {
        let slot = offsets[cell].links + i - first;
        links[slot] = Link(entries[i].polygon, select(tagged(LEAF, links_start + slot - 1u), rest, i == first));
    }
}
