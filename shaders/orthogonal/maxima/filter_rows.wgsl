// Tries each row against a few rivals, by the rule itself.

#include "orthogonal/rows.wgsl"
#include "shared/exact/wide.wgsl"

struct Round {
    is_listed: u32,
    block_bits: u32,
    rival_count: u32,
    skipped: u32,
}

const RIVALS_PER_ROUND = 256u;

var<uniform> bout: Round;
var<storage> rivals: array<u32>;
var<storage, read_write> dominated: array<u32>;

fn dominates(rival: u32, row: u32) -> bool {
    var better = 0u;
    for (var axis = 0u; axis < dimensions; axis++) {
        if less64(cell(row, axis), cell(rival, axis)) {
            return false;
        }
        better += u32(any(cell(row, axis) != cell(rival, axis)));
    }
    return better > is_strict * (dimensions - 1u);
}

fn main(i: u32) {
    var row = i;
    var block = 0u;
    if bout.is_listed == 1u {
        row = rivals[i];
        block = i >> bout.block_bits;
    }
    let start = (block << bout.block_bits) + bout.skipped;
    let end = min(min(start + RIVALS_PER_ROUND, (block + 1u) << bout.block_bits), bout.rival_count);
    for (var k = start; k < end && dominated[row] == 0u; k++) {
        if dominates(rivals[k], row) {
            dominated[row] = 1u;
        }
    }
}
