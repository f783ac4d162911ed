// The shape of a tile, which is the part of an array that one workgroup takes.
//
// A GPU is fastest when neighbouring invocations touch neighbouring items of a buffer. So a tile moves
// between its buffer and workgroup memory in stripes: in turn k, lane l takes item `striped(l, k)`.
// In between, each lane works on consecutive items, `consecutive(l, k)`.

const ITEMS_PER_LANE = 8u;
const TILE_LEN = ITEMS_PER_LANE * WORKGROUP_SIZE;

// The length of an array in workgroup memory that holds a tile at the positions `padded(i)`.
const PADDED_TILE_LEN = TILE_LEN + TILE_LEN / 32u;

fn striped(lane: u32, k: u32) -> u32 {
    return k * WORKGROUP_SIZE + lane;
}

fn consecutive(lane: u32, k: u32) -> u32 {
    return lane * ITEMS_PER_LANE + k;
}

// Workgroup memory has 32 banks. A gap after every 32 items keeps the lanes from meeting in one bank
// when each takes consecutive items.
fn padded(i: u32) -> u32 {
    return i + i / 32u;
}
