// The search of a nested tree. What it finds at each level is nearer than all before.

#include "shared/wide_keyed.wgsl"

const NEST_LEAVES = 0u;
const NEST_WALLS = 1u;
const NEST_ENTRIES = 2u;
const NEST_TRAPEZOIDS = 3u;
const NEST_SPANNING = 4u;
const LEVEL_WORDS = 10u;

var<uniform> nest_start: u32;
var<storage> nest_lists: array<WideKeyed>;
var<storage> nest_words: array<u32>;

// One list's range within a table, and where that table starts.
fn list_of(level: u32, table: u32, list: u32) -> vec3<u32> {
    let starts = nest_words[level + 2u * table + 1u] + list;
    return vec3(nest_words[starts], nest_words[starts + 1u], nest_words[level + 2u * table]);
}

// The cell of a sorted list that has the point.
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

// The highest item under the point, and the lowest that is not, or all ones.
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
