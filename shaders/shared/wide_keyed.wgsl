// A value with a 64-bit key, which is stored as two words.

struct WideKeyed {
    low: u32,
    high: u32,
    value: u32,
}
