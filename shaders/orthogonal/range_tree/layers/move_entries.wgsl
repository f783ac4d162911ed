// Moves the entries of a layer to the left child, the right child or the catalog. One invocation
// takes a block of 32 entries. For each destination it also records a bit mask and a prefix count,
// so that a query can follow them.

#include "orthogonal/range_tree/layers/layer.wgsl"

var<uniform> layer: Layer;
// The entries of the layer.
var<storage> node_entries: array<NodeEntry>;
// The masks that `choose_destinations` wrote.
var<storage> masks: array<u32>;
// The exclusive prefix sums of its counts.
var<storage> slots: array<u32>;
// The bridges of all the layers.
var<storage, read_write> rank_blocks: array<RankBlock>;
// The entries of the next layer.
var<storage, read_write> below: array<NodeEntry>;
// The catalogs of all the nodes.
var<storage, read_write> catalog: array<u32>;

fn main(block: u32) {
    let half = (1u << layer.height) / 2u;
    for (var destination = 0u; destination < DESTINATIONS; destination++) {
        let position = destination * layer.block_count + block;
        var slot = slots[position];
        rank_blocks[rank_block_of(layer, destination, block * RANK_BLOCK_LEN)] = RankBlock(
            masks[position],
            slot,
        );
        for (var mask = masks[position]; mask != 0u; mask &= mask - 1u) {
            let node_entry = node_entries[block * RANK_BLOCK_LEN + firstTrailingBit(mask)];
            if destination == LEFT {
                below[slot] = NodeEntry(
                    node_entry.item,
                    node_entry.first,
                    min(node_entry.last, half - 1u),
                );
            } else if destination == RIGHT {
                below[slot] = NodeEntry(
                    node_entry.item,
                    max(node_entry.first, half) - half,
                    node_entry.last - half,
                );
            } else {
                catalog[slot + layer.catalog_shift] = node_entry.item;
            }
            slot++;
        }
    }
}
