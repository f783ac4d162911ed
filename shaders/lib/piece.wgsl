// A segment that crosses no other.

struct Piece {
    a: u32,
    b: u32,
    start: u32,
    end: u32,
    above: u32,
    on: u32,
}

const LEAF_LEN = 32u;
const SAMPLE_STRIDE = 4u;
const HEIGHT_BITS = 5u;
