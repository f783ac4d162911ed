// Links each half-edge to the next around the face on its left: the one clockwise from its twin.

#include "primitives/list_link.wgsl"
#include "shared/keyed.wgsl"

var<uniform> event_point_count: u32;
var<storage> darts: array<Keyed>;
var<storage> starts: array<u32>;
var<storage, read_write> links: array<Jump>;

fn main(i: u32) {
    let dart = darts[i];
    let vertex = dart.key / 2u;
    let wraps = i == starts[2u * vertex];
    let next = darts[select(i, starts[2u * vertex + 2u], wraps) - 1u];
    let name = select(event_point_count + next.value, vertex, wraps && next.key % 2u == 0u);
    links[dart.value ^ 1u] = Jump(next.value, 1u + name);
}
