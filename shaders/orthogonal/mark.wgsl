// A coordinate of a numbered object, with a tie_break that settles ties.

#include "shared/exact/wide.wgsl"

struct Mark {
    tag: u32,
    low: u32,
    high: u32,
}

fn number_of(mark: Mark) -> u32 {
    return mark.tag % (1u << 28u);
}

fn ordinal_of(mark: Mark) -> U64 {
    return U64(mark.low, mark.high);
}
