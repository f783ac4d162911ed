// Finds for each name the least one on the loop that it leads into, which stands for its face.

#include "primitives/list_link.wgsl"

var<storage> loops: array<Jump>;
var<storage, read_write> leaders: array<u32>;
var<storage, read_write> is_leader: array<u32>;

fn main(name: u32) {
    let leader = loops[loops[name].successor].distance;
    leaders[name] = leader;
    is_leader[name] = u32(leader == name);
}
