// How far a point has come on its walk through the cells of a complex.
//
// `src/spatial/` describes the algorithm and its terms.

struct WalkState {
    // The current cell.
    cell: u32,
    // How many of that cell's facets the point is known to be strictly inside of. Once the walk has
    // ended, this is `LOST` or `ARRIVED`.
    passed: u32,
}

// The walk gave up, because the point is on a facet's plane, or beyond a facet that no other cell
// shares.
const LOST = 0xfffffffeu;
// The point is strictly inside the current cell.
const ARRIVED = 0xffffffffu;
// Stands for the outside of the complex.
const NO_CELL = 0xffffffffu;
