// Enters the items at the root, in root_list.

#include "orthogonal/range_tree/layers/layer.wgsl"
#include "shared/span.wgsl"

var<storage> items: array<u32>;
var<storage> spans: array<Span>;
var<storage, read_write> node_entries: array<NodeEntry>;

fn main(i: u32) {
    let span = spans[items[i]];
    node_entries[i] = NodeEntry(items[i], span.start, span.end - 1u);
}
