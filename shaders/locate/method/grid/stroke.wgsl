// A piece of an edge, snapped to the lattice. The twin explains the weights.

#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

struct Stroke {
    ax: i32,
    ay: i32,
    bx: i32,
    by: i32,
    change: u32,
}

const STROKE_WORDS = 5u;
const MARGIN = 3;

// The product, in two's complement.
fn multiply_signed(a: i32, b: i32) -> U64 {
    let unsigned = multiply32(u32(a), u32(b));
    return U64(unsigned.x, unsigned.y - u32((a >> 31u) & b) - u32((b >> 31u) & a));
}

fn is_negative(value: U64) -> bool {
    return value.y >= SIGN_BIT;
}

// Positive if the point is left of the stroke's line, and negative if it is right of it.
fn side(stroke: Stroke, point: vec2<i32>) -> U64 {
    return subtract64(
        multiply_signed(stroke.bx - stroke.ax, point.y - stroke.ay),
        multiply_signed(stroke.by - stroke.ay, point.x - stroke.ax),
    );
}

// How much `side` changes when the point moves by up to one unit in x and in y.
fn slack(stroke: Stroke) -> i32 {
    return abs(stroke.bx - stroke.ax) + stroke.by - stroke.ay;
}

fn weight(stroke: Stroke, wall: i32, y: i32, is_right: bool) -> u32 {
    let from_a = i32(stroke.ay <= y) * (i32(is_right) - i32(stroke.ax < wall));
    let from_b = i32(stroke.by <= y) * (i32(is_right) - i32(stroke.bx < wall));
    return u32(from_a - from_b) * stroke.change;
}

fn weight_at(stroke: Stroke, wall: i32, point: vec2<i32>) -> u32 {
    return weight(stroke, wall, point.y, is_negative(side(stroke, point)));
}
