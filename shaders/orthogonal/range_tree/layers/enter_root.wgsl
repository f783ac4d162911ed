// Makes the top layer of the tree, in which every item is at the root. One invocation takes one
// position of the root list.

#include "orthogonal/range_tree/layers/layer.wgsl"
#include "shared/span.wgsl"

// The item at each position of the root list.
var<storage> items: array<u32>;
// Each item's span on the last axis.
var<storage> spans: array<Span>;
// The entries of the top layer.
var<storage, read_write> node_entries: array<NodeEntry>;

fn main(i: u32) {
    let span = spans[items[i]];
    node_entries[i] = NodeEntry(items[i], span.start, span.end - 1u);
}
