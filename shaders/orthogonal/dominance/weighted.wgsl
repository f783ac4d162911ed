// An item of a sequence, whose label totals the weights of the earlier items with lower keys.

struct Weighted {
    key: u32,
    weight: u32,
    label: u32,
    number: u32,
}

const DIGITS = 16u;

// The group and the digit of a key.
fn split_key(key: u32, shift: u32) -> vec2<u32> {
    return vec2((key >> shift) / DIGITS, (key >> shift) % DIGITS);
}
