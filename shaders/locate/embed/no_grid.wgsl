// Stands in for the grid of a locator that has none.

#include "shared/exact/float.wgsl"

const UNSETTLED = 0xffffffffu;

fn grid_label(point: Xy) -> u32 {
    return UNSETTLED;
}
