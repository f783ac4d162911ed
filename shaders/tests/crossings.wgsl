// For each six points: the side of a line that two others cross on, and how two ways turn.

#include "segments/segment.wgsl"
#include "shared/exact/crossing_side.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"

var<storage> points: array<Xy>;
var<storage, read_write> signs: array<vec2<u32>>;

fn main(i: u32) {
    let s = Segment(points[6u * i], points[6u * i + 1u]);
    let t = Segment(points[6u * i + 2u], points[6u * i + 3u]);
    let crossing = crossing_side(s, t, points[6u * i + 4u], points[6u * i + 5u]);
    signs[i] = bitcast<vec2<u32>>(vec2(crossing, turn(s.a, s.b, t.a, t.b)));
}
