// Tells each tip where its other end is, and which stop it is at.

#include "segments/segment_tree/endpoint.wgsl"

var<storage> positions: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> tips: array<Tip>;
var<storage, read_write> stop_of: array<u32>;

fn main(position: u32) {
    var tip = tips[position];
    tip.other = positions[tip.id ^ 1u];
    tips[position] = tip;
    stop_of[tip.id] = slots[position + 1u] - 1u;
}
