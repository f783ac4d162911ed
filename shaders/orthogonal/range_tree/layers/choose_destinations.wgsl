// Decides where the entries of a layer go. One invocation takes a block of 32 entries, and writes a
// bit mask and a count for each destination.
//
// An interval that covers its node goes to the node's catalog, and any other goes to the children
// that it overlaps. A point goes to the catalog of every node that it reaches, and also on to one
// child.

#include "orthogonal/range_tree/layers/layer.wgsl"

var<uniform> layer: Layer;
// 1 if the items are intervals, and 0 if they are points.
var<uniform> has_extent: u32;
// The entries of the layer.
var<storage> node_entries: array<NodeEntry>;
// One row for each destination. For each block, it has a bit for each entry that goes there.
var<storage, read_write> masks: array<u32>;
// The number of bits in each mask.
var<storage, read_write> counts: array<u32>;

fn main(block: u32) {
    let size = 1u << layer.height;
    var mask = vec3(0u);
    for (var bit = 0u; bit < min(RANK_BLOCK_LEN, layer.len - block * RANK_BLOCK_LEN); bit++) {
        let node_entry = node_entries[block * RANK_BLOCK_LEN + bit];
        let fills = node_entry.last - node_entry.first == size - 1u;
        let destinations = vec3(
            !fills && node_entry.first < size / 2u,
            !fills && node_entry.last >= size / 2u,
            fills || has_extent == 0u,
        );
        mask |= vec3<u32>(destinations) << vec3(bit);
    }
    for (var destination = 0u; destination < DESTINATIONS; destination++) {
        masks[destination * layer.block_count + block] = mask[destination];
        counts[destination * layer.block_count + block] = countOneBits(mask[destination]);
    }
}
