// Stands in for the grid of a locator that has none.

const UNSETTLED = 0xffffffffu;

fn grid_label(point: Xy) -> u32 {
    return UNSETTLED;
}
