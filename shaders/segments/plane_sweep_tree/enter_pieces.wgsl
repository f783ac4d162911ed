// Enters each piece in two lists: the L list of the leaf where it ends, and the R list of the leaf
// where it starts. One invocation stands for one piece. A sort by key then forms the lists.

#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/keyed.wgsl"

// The number of leaves, rounded up to a power of two. The L lists are numbered from 0, and the R
// lists from `width`.
var<uniform> width: u32;
// Twice the width to give each class of pieces its own lists, or zero to mix the classes.
var<uniform> class_stride: u32;
// The leaf of each piece's end, and then that of its start.
var<storage> leaf_of: array<u32>;
// Output: two for each piece, with a list's number as the key and the entry as the value.
var<storage, read_write> entries: array<Keyed>;

fn main(piece: u32) {
    let last = leaf_of[2u * piece];
    let first = leaf_of[2u * piece + 1u];
    let height = 32u - countLeadingZeros(first ^ last);
    let entry = (piece << ENTRY_BITS) | (2u * height);
    entries[2u * piece] = Keyed(height * class_stride + last, entry);
    entries[2u * piece + 1u] = Keyed(height * class_stride + width + first, entry);
}
