// An entry of a cell while the grid is built, or a cover. Its twin is in `level.rs`.

struct Entry {
    // A run's number, and a bit for each of its edges that comes near the cell. A cover has none.
    edges: u32,
    // Four times the cell's number within the level, plus the two flags below.
    cell_and_flags: u32,
    part: u32,
    polygon: u32,
}

// The entry's part holds the cell's lower left corner.
const HOLDS_CORNER = 1u;
// The entry's run crosses the ray that goes left from that corner an odd number of times.
const CROSSES_CORNER_RAY = 2u;
