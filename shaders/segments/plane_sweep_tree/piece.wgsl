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
const ENTRY_BITS = 6u;
const STAND_IN = 1u;

fn height_of(entry: u32) -> u32 {
    return entry % (1u << ENTRY_BITS) / 2u;
}
