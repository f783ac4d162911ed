// A uniform grid of which only the cells in use exist, and the boxes of segments on it.

struct Cells {
    bits: vec2<u32>,
    columns: u32,
    rows: u32,
}

struct Extent {
    low: vec2<u32>,
    high: vec2<u32>,
}

var<uniform> cells: Cells;

fn cell_at(point: vec2<u32>) -> u32 {
    let place = point >> cells.bits;
    return place.y * cells.columns + place.x;
}

// How many columns and rows a box touches.
fn cells_under(extent: Extent) -> vec2<u32> {
    return (extent.high >> cells.bits) - (extent.low >> cells.bits) + 1u;
}
