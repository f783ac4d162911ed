// Which candidates of one task have passed.

struct Filtered {
    owner: u32,
    start: u32,
    passed: u32,
}
