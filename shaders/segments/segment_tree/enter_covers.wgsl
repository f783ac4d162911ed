// Enters each segment in the Cover lists of the nodes that it covers. A segment covers a node if it
// spans that node's slab, but not the slab of its parent.
//
// One invocation stands for one endpoint. It follows the path up from its leaf until that joins the
// path of the segment's other end, and enters the segment in each sibling that lies between the two
// paths. The step runs twice: to count the entries, and then to write them.

#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

// A set of nodes: those numbered from `start` up to `end` that have one of the given heights.
struct Nodes {
    // Bit h is set if the nodes at height h are wanted.
    heights: u32,
    start: u32,
    end: u32,
}

// The nodes whose lists are to be made.
var<uniform> wanted: Nodes;
// 1 on the run that only counts, and 0 on the run that writes.
var<uniform> counting: u32;
// For each position, where its entries start. The invocation adds their number, so zeros become
// counts.
var<storage, read_write> slots: array<u32>;
// Output: the entries, unsorted.
var<storage, read_write> entries: array<Entry>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    let leaf = position / SLAB_LEN;
    // The two paths join at the fork. This has a bit for each height below the fork's children.
    let below_fork = (1u << firstLeadingBit((leaf ^ (endpoint.other / SLAB_LEN)) | 1u)) - 1u;
    // This has a bit for each height at which the sibling lies toward the other end.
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
