// The form of `search` for points that are packed pairs of f64, so that one load fetches a point.
// It has no exact tests, and leaves the word 0 for a point that needs them.

#include "locate/method/grid/search_several.wgsl"
#include "shared/exact/float.wgsl"

var<storage> packed: array<Xy>;

fn query_point(i: u32) -> Xy {
    return packed[i];
}

fn main(invocation: u32) {
    search_several(invocation);
}
