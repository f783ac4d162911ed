// A uniform grid over integer coordinates, and the bounding boxes of segments on it. Cells are
// numbered row by row, and nothing is stored for them.

// The size and the number of the cells.
struct CellGrid {
    // The base-2 logarithms of a cell's width and height, in units of the lattice.
    bits: vec2<u32>,
    columns: u32,
    rows: u32,
}

// A segment's bounding box, with its corners snapped to the lattice. Snapping keeps order, so boxes
// that meet still meet afterwards.
struct SnappedBox {
    low: vec2<u32>,
    high: vec2<u32>,
}

var<uniform> cells: CellGrid;

// The number of the cell that contains a snapped point.
fn cell_at(point: vec2<u32>) -> u32 {
    let place = point >> cells.bits;
    return place.y * cells.columns + place.x;
}

// How many columns and rows a box touches.
fn cells_under(snapped_box: SnappedBox) -> vec2<u32> {
    return (snapped_box.high >> cells.bits) - (snapped_box.low >> cells.bits) + 1u;
}
