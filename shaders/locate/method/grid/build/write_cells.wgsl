// Writes each cell's word, the header of its leaf if it has one, and the block that it hands down if
// it is split. An invocation takes one cell.

#include "locate/location.wgsl"
#include "locate/method/grid/build/level.wgsl"
#include "locate/method/grid/build/part_totals.wgsl"
#include "locate/method/grid/build/rule.wgsl"
#include "locate/method/grid/build/sizes.wgsl"
#include "locate/method/grid/cell.wgsl"

struct Starts {
    // Where the words of this level and of the next will start among all the grid's words.
    words: u32,
    next_words: u32,
    // Where the leaves start among the words of this level.
    leaves: u32,
    // The number of this level's first link.
    links: u32,
}

var<uniform> starts: Starts;
// The scans of the cells' sizes, and of the entries' terms.
var<storage> offsets: array<Sizes>;
var<storage> prefixes: array<vec2<u32>>;
// The words of this level: those of its cells, and then its leaves.
var<storage, read_write> words: array<u32>;
var<storage, read_write> next_blocks: array<Block>;

fn main(cell: u32) {
    let block = blocks[cell / CHILDREN];
    let before = offsets[cell];
    let after = offsets[cell + 1u];
    let range = entries_of(cell);
    let covers = covers_of(cell);
    var lowest = block.lowest;
    if covers.x < covers.y {
        lowest = lower_of(lowest, inside(entries[covers.x].polygon));
    }
    let inherited = select(block.cover_list, lowest, is_answer(block.cover_list));
    let cover_list = select(inherited, tagged(LEAF, starts.links + after.links - 1u), after.links > before.links);

    var word = lowest;
    if after.splits > before.splits {
        let child_entries = (prefixes[range.y].y - prefixes[range.x].y) % STARTS_PART;
        let corner = corner_of(cell);
        let growth = grown(block.growth, range.y - range.x, child_entries);
        next_blocks[before.splits] = Block(corner.x, corner.y, growth, lowest, cover_list);
        word = tagged(SPLIT, starts.next_words + before.splits * CHILDREN);
    } else if after.leaf_words > before.leaf_words {
        let leaf = starts.leaves + before.leaf_words;
        var flags = select(range.y - range.x, IS_CROWDED, after.crowded > before.crowded);
        if !is_answer(cover_list) {
            flags |= HAS_COVER_LIST;
            words[starts.leaves + after.leaf_words - 1u] = cover_list;
        }
        words[leaf] = lowest;
        words[leaf + 1u] = flags;
        word = tagged(LEAF, starts.words + leaf);
    }
    words[cell] = word;
}
