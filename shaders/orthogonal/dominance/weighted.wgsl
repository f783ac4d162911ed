// An item of a sequence, to be labelled with the total weight of the earlier items that have lower
// keys.

struct Weighted {
    key: u32,
    weight: u32,
    // The total so far.
    label: u32,
    // The point or query that the item stands for.
    number: u32,
}

const DIGITS = 16u;

// Splits a key into its group and its digit, for the pass that sorts on the bits at `shift`. The
// *group* is the bits above the digit, which earlier passes have dealt with.
fn split_key(key: u32, shift: u32) -> vec2<u32> {
    return vec2((key >> shift) / DIGITS, (key >> shift) % DIGITS);
}
