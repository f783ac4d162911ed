// Moves each flagged item to the slot that a scan of the flags gave it.

var<uniform> start: u32;
var<storage> items: array<u32>;
var<storage> flags: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> kept: array<u32>;

fn main(i: u32) {
    if flags[i] != 0u {
        kept[slots[i]] = items[start + i];
    }
}
