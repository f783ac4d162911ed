// Flags the entries whose pieces reach out of the node at a given height, but no stand-ins.

#include "segments/plane_sweep_tree/piece.wgsl"

var<uniform> height: u32;
var<uniform> entries_start: u32;
var<uniform> flags_start: u32;
var<storage> entries: array<u32>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    let entry = entries[entries_start + i];
    flags[flags_start + i] = u32(height_of(entry) > height && (entry & STAND_IN) == 0u);
}
