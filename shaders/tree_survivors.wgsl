// Flags the entries whose pieces reach out of the node at a given height.

var<uniform> height: u32;
var<storage> entries: array<u32>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    flags[i] = u32(entries[i] % (1u << HEIGHT_BITS) > height);
}
