// Cuts: the points at which a segment is to be divided into edges. A cut has no coordinates. It
// names the endpoint or the crossing segment that causes it, so that it can be compared exactly.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

struct Cut {
    // The number of the segment that is cut.
    segment: u32,
    // At an endpoint, twice the number of that endpoint's segment, plus one for a right end. At a
    // crossing, twice the number of the other segment, plus one if that one ends above this one.
    by: u32,
    // 1 at a crossing, and 0 at an endpoint.
    is_crossing: u32,
    // Its index before sorting. The two cuts of a crossing differ only in the lowest bit.
    slot: u32,
}

// For a crossing, 1 if the other segment ends above this one, and otherwise -1.
fn rise_of(cut: Cut) -> i32 {
    return 2 * i32(cut.by % 2u) - 1;
}
