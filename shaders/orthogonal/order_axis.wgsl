// Defines `Item` and `precedes` for the marks of rows on one axis. A mark's tag is its row.
//
// Ties are broken so that a row dominates another exactly if it comes first on every axis. Rows
// that tie on this axis are compared lexicographically, and under the strict rule that result is
// reversed. Identical rows are ordered one way on axis 0 and the other way on the rest, so that
// neither dominates the other.

#include "orthogonal/mark.wgsl"
#include "orthogonal/rows.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Mark;

// The axis to sort on.
var<uniform> axis: u32;

fn precedes(a: Item, b: Item) -> bool {
    if any(ordinal_of(a) != ordinal_of(b)) {
        return less64(ordinal_of(a), ordinal_of(b));
    }
    for (var column = 0u; column < dimensions; column++) {
        if any(cell(a.tag, column) != cell(b.tag, column)) {
            return less64(cell(a.tag, column), cell(b.tag, column)) != (is_strict == 1u);
        }
    }
    return (a.tag < b.tag) == (axis == 0u);
}
