// Flags the merged items that came from a second source, so that a compaction can collect their
// ranks. One invocation takes one slot of the arena.

// The slot of invocation 0.
var<uniform> start: u32;
// For each slot, an odd number if its item came from a second source.
var<storage> origins: array<u32>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    flags[i] = origins[start + i] % 2u;
}
