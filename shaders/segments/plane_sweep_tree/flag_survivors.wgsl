// Flags the entries of one level's L and R lists that survive into the level above: those whose
// pieces reach out of the parent node. Stand-ins never survive. One invocation stands for one
// entry.

#include "segments/plane_sweep_tree/piece.wgsl"

// The height of the parents.
var<uniform> height: u32;
// Where the level starts in `entries`.
var<uniform> entries_start: u32;
// Where the level starts in `flags`.
var<uniform> flags_start: u32;
// The L and R lists, end to end.
var<storage> entries: array<u32>;
// Output: 1 for each entry that survives, and otherwise 0.
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    let entry = entries[entries_start + i];
    flags[flags_start + i] = u32(height_of(entry) > height && (entry & STAND_IN) == 0u);
}
