// Flags the items that came from a second source.

var<uniform> start: u32;
var<storage> origins: array<u32>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    flags[i] = origins[start + i] % 2u;
}
