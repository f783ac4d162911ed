// Defines `Item` and `precedes` for marks, which sort by coordinate, then by tie-break, and then by
// number.

#include "orthogonal/mark.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Mark;

fn precedes(a: Item, b: Item) -> bool {
    return select(
        less64(ordinal_of(a), ordinal_of(b)),
        a.tag < b.tag,
        all(ordinal_of(a) == ordinal_of(b)),
    );
}
