// Sends 32 entries their destinations, and keeps their rank blocks.

#include "orthogonal/range_tree/layers/layer.wgsl"

var<uniform> layer: Layer;
var<storage> node_entries: array<NodeEntry>;
var<storage> masks: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> rank_blocks: array<RankBlock>;
var<storage, read_write> below: array<NodeEntry>;
var<storage, read_write> catalog: array<u32>;

fn main(block: u32) {
    let half = (1u << layer.height) / 2u;
    for (var destination = 0u; destination < DESTINATIONS; destination++) {
        let position = destination * layer.block_count + block;
        var slot = slots[position];
        rank_blocks[rank_block_of(layer, destination, block * RANK_BLOCK_LEN)] = RankBlock(masks[position], slot);
        for (var mask = masks[position]; mask != 0u; mask &= mask - 1u) {
            let node_entry = node_entries[block * RANK_BLOCK_LEN + firstTrailingBit(mask)];
            if destination == LEFT {
                below[slot] = NodeEntry(node_entry.item, node_entry.first, min(node_entry.last, half - 1u));
            } else if destination == RIGHT {
                below[slot] = NodeEntry(node_entry.item, max(node_entry.first, half) - half, node_entry.last - half);
            } else {
                catalog[slot + layer.catalog_shift] = node_entry.item;
            }
            slot++;
        }
    }
}
