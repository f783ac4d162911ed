// A tree over the last axis whose levels are bridged, so that one search at the root serves them all.

struct NodeEntry {
    item: u32,
    first: u32,
    last: u32,
}

struct RankBlock {
    going: u32,
    before: u32,
}

const LEFT = 0u;
const RIGHT = 1u;
const CATALOG = 2u;
const WAYS = 3u;

const GANG_LEN = 32u;

struct Layer {
    height: u32,
    len: u32,
    rank_blocks_start: u32,
    gang_count: u32,
    catalog_shift: u32,
}

// Where the rank block of an entry is.
fn rank_block_of(layer: Layer, way: u32, place: u32) -> u32 {
    return layer.rank_blocks_start + way * layer.gang_count + place / GANG_LEN;
}
