// Answers points from the grid, and marks those of crowded cells for the plane-sweep tree.

#include "locate/method/grid/search_several.wgsl"
#include "locate/method/grid/tables.wgsl"
#include "locate/queries.wgsl"
#include "shared/exact/float.wgsl"

fn query_point(i: u32) -> Xy {
    return point_at(i);
}

fn main(invocation: u32) {
    for (var in_doubt = search_several(invocation); in_doubt != 0u; in_doubt &= in_doubt - 1u) {
        let i = invocation * points_each + firstTrailingBit(in_doubt);
        let word = grid_answer(point_at(i), batch.wants_all != 0u);
        found[batch.found_start + i] = word;
    }
}
