// Compares rows directly, coordinate by coordinate. One invocation takes one row, compares it with
// a limited number of candidates, and flags it if one of them dominates it.

#include "orthogonal/rows.wgsl"
#include "shared/exact/wide.wgsl"

// Which candidates each row meets in one dispatch.
struct Round {
    // If 1, invocation i takes the row at index i of `candidates`, and compares it with its own
    // block of that list. If 0, it takes row i, and compares it with the first block.
    is_all_pairs: u32,
    // A block has two to this power candidates.
    block_bits: u32,
    candidate_count: u32,
    // How many candidates of each block the earlier rounds have covered.
    skipped: u32,
}

// With up to 64 coordinates in a row, this keeps a shader's loops under 32,000 iterations.
const CANDIDATES_PER_ROUND = 256u;

var<uniform> this_round: Round;
// The numbers of the rows that may dominate.
var<storage> candidates: array<u32>;
// A flag for each row. One that is already set stays set.
var<storage, read_write> dominated: array<u32>;

// Whether the candidate is worse in no coordinate, and better in one, or in all under the strict
// rule.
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
    let end = min(
        min(start + CANDIDATES_PER_ROUND, (block + 1u) << this_round.block_bits),
        this_round.candidate_count,
    );
    for (var k = start; k < end && dominated[row] == 0u; k++) {
        if dominates(candidates[k], row) {
            dominated[row] = 1u;
        }
    }
}
