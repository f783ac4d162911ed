// Which candidates of one task have passed.

struct Sifted {
    owner: u32,
    start: u32,
    passed: u32,
}
