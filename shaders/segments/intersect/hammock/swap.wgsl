// The crossings within a Cover list, as seen from each segment.
//
// A segment's *level* at some x is its index in all the Cover lists laid end to end, each sorted
// from bottom to top at that x. Two segments that cross swap their levels.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

// One segment's side of a crossing, or else the segment's arrival at the right wall.
struct Swap {
    // The segment's level at the left wall. It tells the entries of all the lists apart.
    left_level: u32,
    node: u32,
    // The id of the segment's left end.
    id: u32,
    // The id of the segment that it crosses, or `NONE` at the wall.
    other_id: u32,
    // The change of level, modulo 2³². At the wall it leads to `left_level + 1`, where the next
    // segment starts, so that one prefix sum gives the levels of all the segments.
    rise: u32,
    // The position of the first endpoint after the crossing, or `NONE` at the wall.
    next_position: u32,
    // Its index before sorting. The two swaps of a crossing differ only in the lowest bit. The
    // swaps at the wall come after those, in the order of `left_level`.
    unsorted_index: u32,
}
