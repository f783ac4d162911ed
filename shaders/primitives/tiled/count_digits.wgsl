// The first step of a pass of the radix sort: one workgroup counts how often each digit occurs in one
// tile of pairs. The counts are laid out by digit and then by tile, so that their scan says where
// each tile's pairs go.

#include "primitives/tiled/tile.wgsl"
#include "shared/keyed.wgsl"

// Its radix is at most WORKGROUP_SIZE.
var<uniform> digit: Digit;
var<uniform> len: u32;
var<storage> pairs: array<Keyed>;
var<storage, read_write> counts: array<u32>;

var<workgroup> histogram: array<atomic<u32>, WORKGROUP_SIZE>;

fn main(tile: u32, lane: u32) {
    atomicStore(&histogram[lane], 0u);
    workgroupBarrier();
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let i = tile * TILE_LEN + striped(lane, k);
        if i < len {
            atomicAdd(&histogram[digit_of(digit, pairs[i].key)], 1u);
        }
    }
    workgroupBarrier();
    if lane < digit.radix && tile < invocation_count {
        counts[lane * invocation_count + tile] = atomicLoad(&histogram[lane]);
    }
}
