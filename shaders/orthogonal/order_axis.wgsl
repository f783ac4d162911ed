// The order of rows on one axis, in which a row dominates another just if it comes first on every axis.

#include "orthogonal/mark.wgsl"
#include "orthogonal/rows.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Mark;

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
