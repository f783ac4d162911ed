// Lists the tips as candidates: each id, keyed by its group unless it repeats one in its leaf.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

var<storage, read_write> list: array<Keyed>;

fn main(position: u32) {
    let tip = tips[position];
    list[position] = Keyed(select(tip.group, NONE, is_repeat(tip, position, 0u)), tip.id);
}
