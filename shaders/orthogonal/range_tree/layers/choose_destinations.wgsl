// Decides where 32 entries go. A span that fills its node stays in the catalog, and any other goes to
// the children that it reaches. A point does both.

#include "orthogonal/range_tree/layers/layer.wgsl"

var<uniform> layer: Layer;
var<uniform> has_extent: u32;
var<storage> node_entries: array<NodeEntry>;
var<storage, read_write> masks: array<u32>;
var<storage, read_write> counts: array<u32>;

fn main(block: u32) {
    let size = 1u << layer.height;
    var mask = vec3(0u);
    for (var bit = 0u; bit < min(RANK_BLOCK_LEN, layer.len - block * RANK_BLOCK_LEN); bit++) {
        let node_entry = node_entries[block * RANK_BLOCK_LEN + bit];
        let fills = node_entry.last - node_entry.first == size - 1u;
        let destinations = vec3(!fills && node_entry.first < size / 2u, !fills && node_entry.last >= size / 2u, fills || has_extent == 0u);
        mask |= vec3<u32>(destinations) << vec3(bit);
    }
    for (var destination = 0u; destination < DESTINATIONS; destination++) {
        masks[destination * layer.block_count + block] = mask[destination];
        counts[destination * layer.block_count + block] = countOneBits(mask[destination]);
    }
}
