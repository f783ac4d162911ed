// Enters each piece in two lists: L of the leaf where it ends, and R of the leaf where it starts.

var<uniform> width: u32;
var<storage> leaf_of: array<u32>;
var<storage, read_write> entries: array<Keyed>;

fn main(piece: u32) {
    let last = leaf_of[2u * piece];
    let first = leaf_of[2u * piece + 1u];
    let entry = (piece << HEIGHT_BITS) | (32u - countLeadingZeros(first ^ last));
    entries[2u * piece] = Keyed(last, entry);
    entries[2u * piece + 1u] = Keyed(width + first, entry);
}
