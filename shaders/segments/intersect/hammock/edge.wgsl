// An edge of a hammock: the part of a segment between two consecutive crossings or walls.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

// Its fields are copied from the swap at its right end.
struct HammockEdge {
    // The id of its segment.
    id: u32,
    // The id of the segment that crosses it at its right end, or `NONE` at the wall.
    other_id: u32,
    // The position of the first endpoint after its right end, or `NONE` at the wall.
    next_position: u32,
}
