// An answer as one word: a polygon's number times four, plus the relation. The relation is 1 for
// outside, 2 for inside and 3 for boundary. Its twins are `src/geometry/location.rs` and
// `kernels/locate/location.rs`.

const RELATION_BITS = 2u;
const OUTSIDE = 1u;

// Of two answers, the one with the lower polygon. Within one polygon, the boundary wins.
fn lower_of(a: u32, b: u32) -> u32 {
    return select(b, a, (a ^ 1u) - 1u <= (b ^ 1u) - 1u);
}

// The word by which the grid hands a point on to the plane-sweep tree, with the answer given by the
// lowest polygon that covers the point's cell. It is not zero, and has no relation.
fn left_to_tree(cover: u32) -> u32 {
    return select(cover + 6u, 4u, cover == OUTSIDE);
}

fn is_left_to_tree(word: u32) -> bool {
    return (word != 0u) & (word % 4u == 0u);
}

fn cover_in(word: u32) -> u32 {
    return select(word - 6u, OUTSIDE, word == 4u);
}
