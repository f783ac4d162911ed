// A place at which a segment is cut.

struct Cut {
    segment: u32,
    by: u32,
    is_crossing: u32,
    slot: u32,
}

// For a crossing, the side of its segment that the other ends on.
fn rise_of(cut: Cut) -> i32 {
    return 2 * i32(cut.by % 2u) - 1;
}
