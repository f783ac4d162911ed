// A value, and the key of 64 bits that it is sorted by.

struct WideKeyed {
    low: u32,
    high: u32,
    value: u32,
}
