// A tree over the last axis whose levels are bridged, so that one search at the root serves them all.

struct NodeEntry {
    item: u32,
    first: u32,
    last: u32,
}

struct RankBlock {
    mask: u32,
    before: u32,
}

const LEFT = 0u;
const RIGHT = 1u;
const CATALOG = 2u;
const DESTINATIONS = 3u;

const RANK_BLOCK_LEN = 32u;

struct Layer {
    height: u32,
    len: u32,
    rank_blocks_start: u32,
    block_count: u32,
    catalog_shift: u32,
}

// Where the rank block of an entry is.
fn rank_block_of(layer: Layer, destination: u32, position: u32) -> u32 {
    return layer.rank_blocks_start + destination * layer.block_count + position / RANK_BLOCK_LEN;
}
