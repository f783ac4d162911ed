// Takes points down one level of the tree of separating surfaces. Each test is a planar point location.

#include "locate/method/separator/separators.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/space.wgsl"
#include "spatial/complex.wgsl"

struct Surface {
    event_points: vec2<u32>,
    block: u32,
    levels: u32,
    ground: u32,
    padding: u32,
}

var<uniform> bit: u32;
var<storage> surfaces: array<Surface>;
var<storage, read_write> seekers: array<Vertex>;

fn main(i: u32) {
    var seeker = seekers[i];
    let split = ((seeker.region >> bit) | 1u) << bit;
    let number = tree_words[split];
    if split <= seeker.region || number == 0u {
        return;
    }
    let surface = surfaces[number - 1u];
    let passed = event_points_up_to(seeker.xy, surface.event_points.x, surface.event_points.y);
    let over = region_at(seeker.xy, passed, surface.block, surface.levels, surface.ground);
    if passed == surface.event_points.x || over == surface.ground || tree_pieces[over - 1u].above == NO_LABEL {
        return;
    }
    let facet = facets[tree_pieces[over - 1u].above];
    if orient_in_space(vertices[facet.corners.x], vertices[facet.corners.y], vertices[facet.corners.z], seeker) >= 0 {
        seeker.region = facet.region;
        seekers[i] = seeker;
    }
}
