// How far a point has come on its walk through the cells of a complex.

struct WalkState {
    cell: u32,
    passed: u32,
}

const LOST = 0xfffffffeu;
const ARRIVED = 0xffffffffu;
const NO_CELL = 0xffffffffu;
