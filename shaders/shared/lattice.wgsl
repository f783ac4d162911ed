// The integer lattice on which the grid works.

#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

struct Lattice {
    x_origin: U64,
    y_origin: U64,
    x_exponent: i32,
    y_exponent: i32,
}

const OFF_LATTICE = 0xffffffffu;

fn snap_coordinate(value: F64, exponent: i32, origin: U64) -> u32 {
    let unpacked = unpack(value);
    let shift = -(unpacked.exponent + exponent);
    let size = shift_right64(unpacked.mantissa, u32(shift));
    let offset = subtract64(select(size, subtract64(U64(), size), unpacked.negative), origin);
    return select(OFF_LATTICE, offset.x, is_finite(value) & (shift >= 0) & (offset.y == 0u));
}

// A lattice point less than one unit from `point` in x and in y, or else one far outside the grid.
fn snap(lattice: Lattice, point: Xy) -> vec2<u32> {
    return vec2(
        snap_coordinate(point.xy, lattice.x_exponent, lattice.x_origin),
        snap_coordinate(point.zw, lattice.y_exponent, lattice.y_origin),
    );
}
