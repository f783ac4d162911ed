// Turns the sorted endpoints into a list of candidates. One invocation handles one endpoint.
//
// `src/segments/intersect/leaves.rs` describes the whole search.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

// Output: the endpoint's id as the value, and its group as the key. If the segment's other endpoint
// comes earlier in the same leaf, the key is `NONE`, so that filters see the segment once.
var<storage, read_write> list: array<Keyed>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    list[position] = Keyed(
        select(endpoint.group, NONE, is_repeat(endpoint, position, 0u)),
        endpoint.id,
    );
}
