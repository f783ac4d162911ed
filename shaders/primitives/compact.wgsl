// Moves each flagged item to the slot that a scan of the flags gave it.

var<uniform> start: u32;
var<storage> items: array<Item>;
var<storage> flags: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> kept: array<Item>;

fn main(i: u32) {
    if flags[i] != 0u {
        kept[slots[i]] = items[start + i];
    }
}
