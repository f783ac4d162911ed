// A pointer of a linked list, which pointer jumping makes skip more and more links.

struct Jump {
    // The node that it points to, or `END`.
    successor: u32,
    // The combined values of all the links that it skips.
    distance: u32,
}

// The successor of a pointer that has reached the end of its list.
const END = 0xffffffffu;
