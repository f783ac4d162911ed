// Finds the stand-in of each piece that is about to leave an L or R list: the next piece down among
// those that stay in that list.
//
// One invocation stands for one leaving entry. The entry has been ranked in each higher class of
// its list, which gives a predecessor in each, and the highest of those is the one wanted.
//
// The file that the host adds for the order defines `precedes` on entries.

#include "segments/plane_sweep_tree/piece.wgsl"

// The number of leaving entries.
var<uniform> len: u32;
// The leaving entries before this index are in L lists, and the rest are in R lists.
var<uniform> first_right: u32;
// The number of planes in `ranks`.
var<uniform> class_count: u32;
// The sorted lists of every class.
var<storage> entries: array<u32>;
// Planes of `len` ranks each. Plane k ranks each leaving entry in the class k above its own. So in
// plane 0 an entry is ranked in its own list, where it finds itself.
var<storage> ranks: array<u32>;
// For each rank, twice the number of the merge that gave it, plus one.
var<storage> origins: array<u32>;
// For each merge, where the list that was ranked in starts within `entries`.
var<storage> list_starts: array<u32>;
// Output: for each piece, its stand-in in the L lists and then that in the R lists.
var<storage, read_write> predecessors: array<u32>;

// The entry that rank `i` points to, or the stand-in for no piece if the rank is 0.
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
