// A value with a 32-bit key, which is the item of the radix sort.

struct Keyed {
    key: u32,
    value: u32,
}

// The bits of a key that one pass of the radix sort looks at.
struct Digit {
    // The position of the lowest of them.
    shift: u32,
    // The number of values that the digit can have, which is a power of two.
    radix: u32,
}

// The largest radix of a shader, whose counters, one for each digit, should fit in registers.
const MAX_RADIX = 16u;

fn digit_of(digit: Digit, key: u32) -> u32 {
    return (key >> digit.shift) & (digit.radix - 1u);
}
