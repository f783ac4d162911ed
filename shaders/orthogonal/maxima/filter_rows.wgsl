// Tries each row against a few candidates, by the rule itself.

#include "orthogonal/rows.wgsl"
#include "shared/exact/wide.wgsl"

struct Round {
    is_all_pairs: u32,
    block_bits: u32,
    candidate_count: u32,
    skipped: u32,
}

const CANDIDATES_PER_ROUND = 256u;

var<uniform> this_round: Round;
var<storage> candidates: array<u32>;
var<storage, read_write> dominated: array<u32>;

fn dominates(candidate: u32, row: u32) -> bool {
    var better = 0u;
    for (var axis = 0u; axis < dimensions; axis++) {
        if less64(cell(row, axis), cell(candidate, axis)) {
            return false;
        }
        better += u32(any(cell(row, axis) != cell(candidate, axis)));
    }
    return better > is_strict * (dimensions - 1u);
}

fn main(i: u32) {
    var row = i;
    var block = 0u;
    if this_round.is_all_pairs == 1u {
        row = candidates[i];
        block = i >> this_round.block_bits;
    }
    let start = (block << this_round.block_bits) + this_round.skipped;
    let end = min(min(start + CANDIDATES_PER_ROUND, (block + 1u) << this_round.block_bits), this_round.candidate_count);
    for (var k = start; k < end && dominated[row] == 0u; k++) {
        if dominates(candidates[k], row) {
            dominated[row] = 1u;
        }
    }
}
