// Places along a Hilbert curve through the sites' ranks in x and y.

struct Curve {
    dropped_bits: u32,
    bits: u32,
}

var<uniform> curve: Curve;

fn place_on_curve(ranks: vec2<u32>) -> u32 {
    var at = ranks >> vec2(curve.dropped_bits);
    var place = 0u;
    for (var bits = curve.bits; bits > 0u; bits--) {
        let quarter = (at >> vec2(bits - 1u)) & vec2(1u);
        place = 4u * place + ((3u * quarter.x) ^ quarter.y);
        // A lower quarter is mirrored about a diagonal.
        at ^= vec2(((at.x ^ at.y) ^ (0u - quarter.x)) & (quarter.y - 1u));
    }
    return place;
}
