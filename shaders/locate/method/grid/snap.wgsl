// Snaps each link to the lattice, and enters its stroke in the one block of the top level.

#include "locate/method/grid/stroke.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"
#include "shared/lattice.wgsl"

struct Link {
    tail: u32,
    head: u32,
    change: u32,
}

var<uniform> lattice: Lattice;
var<storage> nodes: array<Xy>;
var<storage> links: array<Link>;
var<storage, read_write> strokes: array<Stroke>;
var<storage, read_write> members: array<Keyed>;

fn main(i: u32) {
    let link = links[i];
    let a = vec2<i32>(snap(lattice, nodes[link.tail]));
    let b = vec2<i32>(snap(lattice, nodes[link.head]));
    if a.y <= b.y {
        strokes[i] = Stroke(a.x, a.y, b.x, b.y, link.change);
    } else {
        strokes[i] = Stroke(b.x, b.y, a.x, a.y, 0u - link.change);
    }
    members[i] = Keyed(0u, i);
}
