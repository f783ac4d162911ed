// Enters each segment in the nodes that it covers: those that it spans, but not their parents. A
// endpoint answers for the siblings of its ancestors that lie toward its other end.

#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

struct Nodes {
    heights: u32,
    start: u32,
    end: u32,
}

var<uniform> wanted: Nodes;
var<uniform> counting: u32;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> entries: array<Entry>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    let leaf = position / SLAB_LEN;
    let below_fork = (1u << firstLeadingBit((leaf ^ (endpoint.other / SLAB_LEN)) | 1u)) - 1u;
    let inward = select(leaf, ~leaf, position < endpoint.other);
    var heights = select(inward & below_fork & wanted.heights, 0u, endpoint.phase == DOT);

    var slot = slots[position];
    for (; heights != 0u; heights &= heights - 1u) {
        let node = node_at(position, firstTrailingBit(heights)) ^ 1u;
        if node >= wanted.start && node < wanted.end {
            if counting == 0u {
                entries[slot] = Entry(node, left_id(endpoint, position), 0u);
            }
            slot++;
        }
    }
    slots[position] = slot;
}
