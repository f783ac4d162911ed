// Flags the first item of each run of equal items in a sorted array. One invocation compares one
// item with the item before it. The host adds a file that defines `Item` and `precedes`.

var<storage> sorted: array<Item>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    flags[i] = u32(i == 0u || precedes(sorted[i - 1u], sorted[i]));
}
