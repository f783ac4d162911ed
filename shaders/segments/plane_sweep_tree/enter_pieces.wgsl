// Enters each piece in two lists: L of the leaf where it ends, and R of the leaf where it starts.

#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/keyed.wgsl"

var<uniform> width: u32;
var<uniform> class_stride: u32;
var<storage> leaf_of: array<u32>;
var<storage, read_write> entries: array<Keyed>;

fn main(piece: u32) {
    let last = leaf_of[2u * piece];
    let first = leaf_of[2u * piece + 1u];
    let height = 32u - countLeadingZeros(first ^ last);
    let entry = (piece << ENTRY_BITS) | (2u * height);
    entries[2u * piece] = Keyed(height * class_stride + last, entry);
    entries[2u * piece + 1u] = Keyed(height * class_stride + width + first, entry);
}
