// A triangulation as half-edges, within three vertices that are infinitely far away.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

struct Half {
    origin: u32,
    next: u32,
    round: u32,
}

const WAITING = 0x80000000u;
const NO_HALF = 0xffffffffu;

var<uniform> site_count: u32;
var<uniform> round_number: u32;
var<storage> vertices: array<Xy>;
var<storage, read_write> halves: array<Half>;

// A half-edge and the two that follow it.
fn around(half: u32) -> vec3<u32> {
    let next = halves[half].next;
    return vec3(half, next, halves[next].next);
}

fn origins_of(three: vec3<u32>) -> vec3<u32> {
    return vec3(halves[three.x].origin, halves[three.y].origin, halves[three.z].origin);
}

fn sign_of_step(a: F64, b: F64) -> i32 {
    return i32(less64(ordinal(a), ordinal(b))) - i32(less64(ordinal(b), ordinal(a)));
}

// The orientation of any three vertices, of which at least one is a site.
fn orient_vertices(given: vec3<u32>) -> i32 {
    if all(given < vec3(site_count)) {
        return orient(vertices[given.x], vertices[given.y], vertices[given.z]);
    }
    var corners = given;
    for (var k = 0u; k < 2u && (corners.x >= site_count || corners.z < site_count); k++) {
        corners = corners.yzx;
    }
    if corners.y >= site_count {
        return select(-1, 1, (corners.z + 3u - corners.y) % 3u == 1u);
    }
    let run = sign_of_step(vertices[corners.x].xy, vertices[corners.y].xy);
    let rise = sign_of_step(vertices[corners.x].zw, vertices[corners.y].zw);
    return sign(vec3(-2 * rise - run, 2 * run + rise, 2 * rise - run)[corners.z - site_count]);
}

// Makes a triangle of three half-edges.
fn join(three: vec3<u32>, origins: vec3<u32>) {
    halves[three.x] = Half(origins.x, three.y, round_number);
    halves[three.y] = Half(origins.y, three.z, round_number);
    halves[three.z] = Half(origins.z, three.x, round_number);
}
