// Sends 32 entries their ways, and keeps their rank blocks.

#include "orthogonal/range_tree/layers/layer.wgsl"

var<uniform> layer: Layer;
var<storage> node_entries: array<NodeEntry>;
var<storage> masks: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> rank_blocks: array<RankBlock>;
var<storage, read_write> below: array<NodeEntry>;
var<storage, read_write> catalog: array<u32>;

fn main(gang: u32) {
    let half = (1u << layer.height) / 2u;
    for (var way = 0u; way < WAYS; way++) {
        let place = way * layer.gang_count + gang;
        var slot = slots[place];
        rank_blocks[rank_block_of(layer, way, gang * GANG_LEN)] = RankBlock(masks[place], slot);
        for (var going = masks[place]; going != 0u; going &= going - 1u) {
            let node_entry = node_entries[gang * GANG_LEN + firstTrailingBit(going)];
            if way == LEFT {
                below[slot] = NodeEntry(node_entry.item, node_entry.first, min(node_entry.last, half - 1u));
            } else if way == RIGHT {
                below[slot] = NodeEntry(node_entry.item, max(node_entry.first, half) - half, node_entry.last - half);
            } else {
                catalog[slot + layer.catalog_shift] = node_entry.item;
            }
            slot++;
        }
    }
}
