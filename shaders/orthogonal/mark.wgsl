// A *mark* is one coordinate of a numbered object, in a form that sorts without ties: by
// coordinate, then by a tie-break that says whether a boundary is open or closed, and then by
// number.

#include "shared/exact/wide.wgsl"

struct Mark {
    // The object's number in the low 28 bits, and the tie-break above them.
    tag: u32,
    // The two words of the coordinate's ordinal, an integer that sorts as the coordinate does.
    low: u32,
    high: u32,
}

fn number_of(mark: Mark) -> u32 {
    return mark.tag % (1u << 28u);
}

fn ordinal_of(mark: Mark) -> U64 {
    return U64(mark.low, mark.high);
}
