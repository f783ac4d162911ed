// The tables of cooperative search: a tree of catalogs, cut into blocks that a team crosses in one
// hop each.
//
// A block's *members* are the catalogs of its nodes, followed by the guides of the blocks directly
// under it. The block's own *guide* is a sorted list of every `stride`-th key of each member. For
// each key of the guide the block keeps a *row*, the paper's skeleton tree, with the number of keys
// of each member that are not above it.
//
// A search key's *rank* in a list is the number of keys that are less than it. Its rank in the
// guide selects a row, and the row leaves a *window* of fewer than `stride` keys to search in each
// member.

// Where each table starts in `hops_words`. The table of blocks starts at 0, and has parents before
// their children.
struct HopsLayout {
    // The number of catalogs. Lists are numbered with the catalogs first, block by block, and then
    // the guide of each block.
    catalog_count: u32,
    // For each list, the position of its first key among the keys.
    starts: u32,
    // The keys of all the lists, end to end.
    keys: u32,
    // The rows of all the blocks.
    rows: u32,
    // A table that the structure's owner adds for its own kernels.
    extras: u32,
}

var<uniform> hops_layout: HopsLayout;
// All the tables, end to end.
var<storage> hops_words: array<u32>;

// The table of blocks stores the first four fields of each `Block`. It has one extra entry, so that
// the other fields are differences between neighbours.
const BLOCK_WORDS = 4u;

struct Block {
    // The number of its first catalog.
    catalogs: u32,
    // The number of its first child block.
    children: u32,
    // Where its rows start within the table of rows.
    rows: u32,
    // Its guide takes one in this many keys of each member.
    stride: u32,
    catalog_count: u32,
    // The number of its members, which is the length of a row.
    width: u32,
}

fn block_at(number: u32) -> Block {
    let at = BLOCK_WORDS * number;
    let catalogs = hops_words[at];
    let children = hops_words[at + 1u];
    let catalog_count = hops_words[at + BLOCK_WORDS] - catalogs;
    let width = catalog_count + hops_words[at + BLOCK_WORDS + 1u] - children;
    return Block(
        catalogs,
        children,
        hops_words[at + 2u],
        hops_words[at + 3u],
        catalog_count,
        width,
    );
}

fn key_at(position: u32) -> u32 {
    return hops_words[hops_layout.keys + position];
}

fn list_start(list: u32) -> u32 {
    return hops_words[hops_layout.starts + list];
}

// The start and end of a list among the keys.
fn list_at(list: u32) -> vec2<u32> {
    return vec2(list_start(list), list_start(list + 1u));
}

// The list number of a block's guide.
fn guide_of(block: u32) -> u32 {
    return hops_layout.catalog_count + block;
}

// The list number of one of a block's members.
fn list_of(block: Block, member: u32) -> u32 {
    return select(
        block.catalogs + member,
        guide_of(block.children + member - block.catalog_count),
        member >= block.catalog_count,
    );
}

// The first and last position at which a key can fall in a member's list, given the key's rank in
// the block's guide.
fn window_of(block: Block, rank: u32, member: u32) -> vec2<u32> {
    let list = list_at(list_of(block, member));
    var low = list.x;
    if rank > 0u {
        low += hops_words[hops_layout.rows + block.rows + (rank - 1u) * block.width + member];
    }
    return vec2(low, min(low + block.stride - 1u, list.y));
}

// The first position in a range whose key is not below `key`, or the end of the range. It is found
// by binary search.
fn place_in(range: vec2<u32>, key: u32) -> u32 {
    var low = range.x;
    var high = range.y;
    while low < high {
        let middle = (low + high) / 2u;
        if key_at(middle) < key { low = middle + 1u; } else { high = middle; }
    }
    return low;
}
