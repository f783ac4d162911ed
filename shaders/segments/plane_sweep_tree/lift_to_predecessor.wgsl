// A piece that ends within a node becomes a stand-in for the next piece down that goes on.

#include "segments/plane_sweep_tree/piece.wgsl"

var<storage> predecessors: array<u32>;

fn lifted(entry: u32, tag: u32) -> u32 {
    if height_of(entry) != tag / 2u {
        return entry;
    }
    return predecessors[2u * (entry >> ENTRY_BITS) + tag % 2u];
}
