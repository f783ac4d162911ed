// An edge of the monotone subdivision. Its twin is in `src/subdivision/monotone_edges.rs`.

struct MonotoneEdge {
    // It is present from the event point `start` up to, but not at, the event point `end`.
    start: u32,
    end: u32,
    // The regions on its two sides.
    above: u32,
    below: u32,
}
