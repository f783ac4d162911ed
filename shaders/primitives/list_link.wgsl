// A link of a list, as pointer jumping lengthens it.

struct Jump {
    successor: u32,
    distance: u32,
}

const END = 0xffffffffu;
