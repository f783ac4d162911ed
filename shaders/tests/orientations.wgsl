// Puts `orient` within reach of a test.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"

var<storage> corners: array<Xy>;
var<storage, read_write> signs: array<i32>;

fn main(i: u32) {
    signs[i] = orient(corners[3u * i], corners[3u * i + 1u], corners[3u * i + 2u]);
}
