// What a caller's shader sees. Every other name in the module is given a prefix.

const NO_POLYGON = 0xffffffffu;
const OUTSIDE = 1u;
const INSIDE = 2u;
const BOUNDARY = 3u;

struct Location {
    // The lowest-numbered polygon that has the point, or NO_POLYGON.
    polygon: u32,
    // OUTSIDE, INSIDE or BOUNDARY.
    relation: u32,
}

// For a point of two f64, each as its low word and then its high word.
fn locate_f64(point: vec4<u32>) -> Location {
    let word = geocascade_answer(point);
    return Location(select(word / 4u, NO_POLYGON, word == OUTSIDE), word % 4u);
}

fn locate(point: vec2<f32>) -> Location {
    let bits = bitcast<vec2<u32>>(point);
    return locate_f64(vec4(geocascade_widen(bits.x), geocascade_widen(bits.y)));
}
