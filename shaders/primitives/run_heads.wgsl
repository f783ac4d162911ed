// Flags the first of each run of equal items among sorted ones.

var<storage> sorted: array<Item>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    flags[i] = u32(i == 0u || precedes(sorted[i - 1u], sorted[i]));
}
