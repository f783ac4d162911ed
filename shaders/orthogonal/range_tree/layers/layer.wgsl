// The layers of the tree over an index's last axis, and the bridges between them.
//
// A *layer* is one level of the tree, stored as one list. Each node's entries lie together, in the
// order of the root list. The next layer has all the entries that go to a left child, followed by
// all that go to a right child. So a position in one layer maps to a position in either child, or
// in the node's catalog, by counting the earlier entries that go there. Rank blocks give that count
// in O(1) time, and they are all that is kept of a layer after the build.

// An item that has reached a node.
struct NodeEntry {
    item: u32,
    // The first and last leaf of the item's span, clipped to the node and counted from the node's
    // first leaf.
    first: u32,
    last: u32,
}

// The bridges from 32 consecutive entries to one destination.
struct RankBlock {
    // One bit for each entry that goes there.
    mask: u32,
    // The position at which the first of those entries arrives.
    before: u32,
}

// The destinations of an entry: the left child, the right child and the node's own catalog. A layer
// has a row of rank blocks for each.
const LEFT = 0u;
const RIGHT = 1u;
const CATALOG = 2u;
const DESTINATIONS = 3u;

// The number of entries in a rank block, which is the number of bits in its mask.
const RANK_BLOCK_LEN = 32u;

struct Layer {
    // Each node of this layer has two to this power leaves.
    height: u32,
    // The number of entries.
    len: u32,
    // Where its rank blocks start.
    rank_blocks_start: u32,
    // The number of rank blocks for each destination.
    block_count: u32,
    // Adding this, modulo 2³², turns a position from the `CATALOG` row into an index of the
    // catalog.
    catalog_shift: u32,
}

// The index of the rank block for a destination and a position.
fn rank_block_of(layer: Layer, destination: u32, position: u32) -> u32 {
    return layer.rank_blocks_start + destination * layer.block_count + position / RANK_BLOCK_LEN;
}
