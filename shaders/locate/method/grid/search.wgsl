// Answers points from the grid, and marks those of crowded cells for the plane-sweep tree.

#include "locate/method/grid/search_several.wgsl"
#include "locate/queries.wgsl"
#include "shared/exact/float.wgsl"

fn query_point(i: u32) -> Xy {
    return point_at(i);
}

fn main(invocation: u32) {
    search_several(invocation);
}
