// A Hilbert curve through a square grid. Things that are near each other on it are near in the plane.
//
// Voronoi sites give their ranks in x and y in place of coordinates, so that a far outlier cannot
// squeeze all the other sites into one cell.

// The resolution of the curve's square grid.
struct Curve {
    // How many low bits of a rank are ignored.
    dropped_bits: u32,
    // How many bits remain, which give the row or the column.
    bits: u32,
}

var<uniform> curve: Curve;

// The index along the curve of the cell with these ranks in x and y.
fn index_on_curve(ranks: vec2<u32>) -> u32 {
    var at = ranks >> vec2(curve.dropped_bits);
    var index = 0u;
    for (var bits = curve.bits; bits > 0u; bits--) {
        let quarter = (at >> vec2(bits - 1u)) & vec2(1u);
        index = 4u * index + ((3u * quarter.x) ^ quarter.y);
        // Within either lower quadrant, the curve is mirrored about a diagonal.
        at ^= vec2(((at.x ^ at.y) ^ (0u - quarter.x)) & (quarter.y - 1u));
    }
    return index;
}
