// Notes where each sorted tip has come to, and flags the first at each point.

#include "segments/segment_tree/endpoint.wgsl"

var<storage> tips: array<Tip>;
var<storage, read_write> positions: array<u32>;
var<storage, read_write> flags: array<u32>;

fn main(position: u32) {
    let tip = tips[position];
    let last = tips[max(position, 1u) - 1u];
    positions[tip.id] = position;
    flags[position] = u32(position == 0u || tip.group != last.group || any(tip.at != last.at));
}
