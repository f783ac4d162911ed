// Lists the endpoints as candidates: each id, keyed by its group unless it repeats one in its leaf.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

var<storage, read_write> list: array<Keyed>;

fn main(position: u32) {
    let endpoint = endpoints[position];
    list[position] = Keyed(select(endpoint.group, NONE, is_repeat(endpoint, position, 0u)), endpoint.id);
}
