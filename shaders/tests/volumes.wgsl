// The orientation of each four points.

#include "shared/exact/space.wgsl"

var<storage> points: array<Vertex>;
var<storage, read_write> signs: array<u32>;

fn main(i: u32) {
    signs[i] = u32(orient_in_space(points[4u * i], points[4u * i + 1u], points[4u * i + 2u], points[4u * i + 3u]));
}
