// Marks the tips that can stop a vertical ray which the sweep line misses: from the left those
// that stop a ray going down, and then from the right those that stop one going up.

#include "segments/segment_tree/endpoint.wgsl"

var<uniform> tip_count: u32;
var<storage> tips: array<Tip>;
var<storage, read_write> marks: array<u32>;

fn main(position: u32) {
    let phase = tips[position].phase;
    let mirrored = 2u * tip_count - 1u - position;
    marks[position] = u32(phase <= DOT) * (position + 1u);
    marks[mirrored] = u32(phase >= DOT) * (mirrored + 1u);
}
