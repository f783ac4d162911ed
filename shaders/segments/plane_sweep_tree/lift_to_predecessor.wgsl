// Changes an entry as the merge pipeline passes it up to a parent's list. A piece that has both
// ends within the parent becomes a stand-in for the next piece down that stays in the list.
//
// It defines `lifted` for the pipeline's kernels. A list's tag is twice its node's height, plus one
// for an R list.

#include "segments/plane_sweep_tree/piece.wgsl"

// For each piece, its stand-in in the L lists and then that in the R lists.
var<storage> predecessors: array<u32>;

fn lifted(entry: u32, tag: u32) -> u32 {
    if height_of(entry) != tag / 2u {
        return entry;
    }
    return predecessors[2u * (entry >> ENTRY_BITS) + tag % 2u];
}
