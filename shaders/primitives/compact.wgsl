// Copies the flagged items of an array to the front of another. One invocation takes one flag, and if
// it is set, copies the item to its slot. The host adds a file that defines `Item`.

// The position in `items` of the item that the first flag is for.
var<uniform> start: u32;
var<storage> items: array<Item>;
var<storage> flags: array<u32>;
// For each flag, how many flags before it are set.
var<storage> slots: array<u32>;
var<storage, read_write> kept: array<Item>;

fn main(i: u32) {
    if flags[i] != 0u {
        kept[slots[i]] = items[start + i];
    }
}
