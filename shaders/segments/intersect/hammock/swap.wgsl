// A crossing as one of its two segments has it, or else that segment's arrival at the right wall.

struct Swap {
    strand: u32,
    node: u32,
    id: u32,
    by: u32,
    rise: u32,
    until: u32,
    number: u32,
}
