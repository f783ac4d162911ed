// A tree of catalogs, cut into blocks that are each crossed in one hop.

struct HopsLayout {
    catalog_count: u32,
    starts: u32,
    keys: u32,
    rows: u32,
    extras: u32,
}

var<uniform> hops_layout: HopsLayout;
var<storage> hops_words: array<u32>;

const BLOCK_WORDS = 4u;

struct Block {
    catalogs: u32,
    children: u32,
    rows: u32,
    stride: u32,
    catalog_count: u32,
    width: u32,
}

fn block_at(number: u32) -> Block {
    let at = BLOCK_WORDS * number;
    let catalogs = hops_words[at];
    let children = hops_words[at + 1u];
    let catalog_count = hops_words[at + BLOCK_WORDS] - catalogs;
    let width = catalog_count + hops_words[at + BLOCK_WORDS + 1u] - children;
    return Block(catalogs, children, hops_words[at + 2u], hops_words[at + 3u], catalog_count, width);
}

fn key_at(position: u32) -> u32 {
    return hops_words[hops_layout.keys + position];
}

fn list_start(list: u32) -> u32 {
    return hops_words[hops_layout.starts + list];
}

fn list_at(list: u32) -> vec2<u32> {
    return vec2(list_start(list), list_start(list + 1u));
}

fn guide_of(block: u32) -> u32 {
    return hops_layout.catalog_count + block;
}

fn list_of(block: Block, member: u32) -> u32 {
    return select(block.catalogs + member, guide_of(block.children + member - block.catalog_count), member >= block.catalog_count);
}

// The first and last position in a member's list at which a key can fall, given its rank in the block's guide.
fn window_of(block: Block, rank: u32, member: u32) -> vec2<u32> {
    let list = list_at(list_of(block, member));
    var low = list.x;
    if rank > 0u {
        low += hops_words[hops_layout.rows + block.rows + (rank - 1u) * block.width + member];
    }
    return vec2(low, min(low + block.stride - 1u, list.y));
}

// The first position in a range whose key is not below the given one.
fn place_in(range: vec2<u32>, key: u32) -> u32 {
    var low = range.x;
    var high = range.y;
    while low < high {
        let middle = (low + high) / 2u;
        if key_at(middle) < key { low = middle + 1u; } else { high = middle; }
    }
    return low;
}
