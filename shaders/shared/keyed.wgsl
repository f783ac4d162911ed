// A value, and the key that it is sorted by.

struct Keyed {
    key: u32,
    value: u32,
}

// Some of a key's bits.
struct Digit {
    shift: u32,
    radix: u32,
}

// A shader keeps a counter for each digit in registers, so its digits are short.
const MAX_RADIX = 16u;

fn digit_of(digit: Digit, key: u32) -> u32 {
    return (key >> digit.shift) & (digit.radix - 1u);
}
