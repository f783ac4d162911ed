// The search of a nested tree, which finds the items directly below and above a point.
//
// On each level the point is in one region. Three binary searches find its slab, its cell in that
// slab, and its place among the pieces that span the cell's trapezoid. That place is its region on
// the next level. Whatever a search finds is nearer to the point than all that was found before.
// The last region is a leaf, whose few fragments are all tested.
//
// The kernel that includes this file defines a struct `Seeker` for the query point, and these
// tests:
//
// - `is_present(seeker, span)`: whether the point's position is within the span with that index.
// - `lies_under(seeker, item)`: whether an item lies under the point.
// - `is_beneath(first, second)`: whether one item is below another.

#include "shared/wide_keyed.wgsl"

// The table of each leaf region's fragments.
const NEST_LEAVES = 0u;
// The table of each other region's walls.
const NEST_WALLS = 1u;
// The table of the sample's fragments in each slab.
const NEST_ENTRIES = 2u;
// The trapezoid of each cell. It has no entries, and stands where a table's starts would.
const NEST_TRAPEZOIDS = 3u;
// The table of the pieces that span each trapezoid.
const NEST_SPANNING = 4u;
// The length of a level's directory. For each of the five tables it has two words: where the
// entries are in `nest_lists`, and where the starts of the lists are in `nest_words`.
const LEVEL_WORDS = 10u;

// Where the first level's directory starts in `nest_words`. Those of the other levels follow it.
var<uniform> nest_start: u32;
// The entries of every table.
var<storage> nest_lists: array<WideKeyed>;
// The starts of every table's lists, and the directories.
var<storage> nest_words: array<u32>;

// One list's range within a table, and where that table starts in `nest_lists`. `level` is where
// the level's directory starts.
fn list_of(level: u32, table: u32, list: u32) -> vec3<u32> {
    let starts = nest_words[level + 2u * table + 1u] + list;
    return vec3(nest_words[starts], nest_words[starts + 1u], nest_words[level + 2u * table]);
}

// The number of the cell that holds the point, in a list that is sorted from bottom to top. The
// items on either side of that cell replace those in `found`.
fn cell_in(level: u32, table: u32, list: u32, seeker: Seeker, found: ptr<function, vec2<u32>>) -> u32 {
    var range = list_of(level, table, list);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        let item = nest_lists[range.z + middle].low;
        if lies_under(seeker, item) {
            (*found).x = item;
            range.x = middle + 1u;
        } else {
            (*found).y = item;
            range.y = middle;
        }
    }
    return list + range.x;
}

// The highest item that lies under the point, and the lowest that does not. Where there is none, it
// gives the greatest `u32`.
fn neighbours_at(position: u32, seeker: Seeker) -> vec2<u32> {
    var level = nest_start;
    var region = 0u;
    var found = vec2(~0u);
    for (var walls = list_of(level, NEST_WALLS, 0u); walls.x < walls.y; walls = list_of(level, NEST_WALLS, region)) {
        while walls.y - walls.x > 1u {
            let middle = (walls.x + walls.y) / 2u;
            if nest_lists[walls.z + middle].low <= position { walls.x = middle; } else { walls.y = middle; }
        }
        let cell = cell_in(level, NEST_ENTRIES, walls.x, seeker, &found);
        let trapezoid = nest_words[nest_words[level + 2u * NEST_TRAPEZOIDS + 1u] + cell];
        region = cell_in(level, NEST_SPANNING, trapezoid, seeker, &found);
        level += LEVEL_WORDS;
    }
    let leaves = list_of(level, NEST_LEAVES, region);
    for (var k = leaves.x; k < leaves.y; k++) {
        let leaf = nest_lists[leaves.z + k];
        if is_present(seeker, leaf.value / 4u) {
            let is_under = lies_under(seeker, leaf.low);
            let nearest = select(found.y, found.x, is_under);
            if nearest == ~0u || is_beneath(nearest, leaf.low) == is_under {
                found = select(vec2(found.x, leaf.low), vec2(leaf.low, found.y), is_under);
            }
        }
    }
    return found;
}
