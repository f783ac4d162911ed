// For a piece that is about to leave a list, finds the next piece down among those that stay: the
// highest of its predecessors in the classes that stay.

#include "segments/plane_sweep_tree/piece.wgsl"

var<uniform> len: u32;
var<uniform> first_right: u32;
var<uniform> class_count: u32;
var<storage> entries: array<u32>;
var<storage> ranks: array<u32>;
var<storage> origins: array<u32>;
var<storage> list_starts: array<u32>;
var<storage, read_write> predecessors: array<u32>;

// The stand-in for no piece if there is none.
fn predecessor(i: u32) -> u32 {
    let rank = ranks[i];
    if rank == 0u {
        return STAND_IN;
    }
    return entries[list_starts[origins[i] / 2u] + rank - 1u];
}

fn main(i: u32) {
    var highest = STAND_IN;
    for (var plane = 1u; plane < class_count; plane++) {
        let candidate = predecessor(plane * len + i);
        if precedes(highest, candidate) {
            highest = candidate;
        }
    }
    let piece = predecessor(i) >> ENTRY_BITS;
    predecessors[2u * piece + u32(i >= first_right)] = highest | STAND_IN;
}
